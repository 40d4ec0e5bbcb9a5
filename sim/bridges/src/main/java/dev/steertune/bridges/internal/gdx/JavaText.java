package dev.steertune.bridges.internal.gdx;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pieces of Java source in plain ASCII, whatever text they are made from. */
final class JavaText {
    private static final Pattern BLANK = Pattern.compile("\\$\\{(\\w+)}");
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");

    private JavaText() {}

    static String template(String name) {
        try (InputStream in = JavaText.class.getResourceAsStream(name + ".java.txt")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In one pass, so that nothing in a value is taken for a blank. */
    static String fill(String template, Map<String, String> values) {
        return BLANK.matcher(template)
                .replaceAll(blank -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(blank.group(1)))));
    }

    static String literal(float value) {
        return NumberOutput.toString(value, true).replaceFirst("\\.0$", "") + "f";
    }

    /** Control characters go as octal, since the compiler reads a Unicode escape of a line break as a line break. */
    static String literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.chars().limit(1000).forEach(c -> {
            if (c < ' ' || c > '~') {
                literal.append(
                        c < 0x80 ? String.format(Locale.ROOT, "\\%03o", c) : String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                literal.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return literal.append('"').toString();
    }

    /** "CollisionAvoidance" for "collision-avoidance". */
    static String capitalised(String text) {
        StringBuilder name = new StringBuilder();
        WORD.matcher(text)
                .results()
                .forEach(word -> name.append(Character.toUpperCase(word.group().charAt(0)))
                        .append(word.group().substring(1)));
        return name.substring(0, Math.min(name.length(), 60));
    }

    /** The name, with a number if it is taken in any letter case; it is then taken. */
    static String unique(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
            free = name + number;
        }
        return free;
    }
}
