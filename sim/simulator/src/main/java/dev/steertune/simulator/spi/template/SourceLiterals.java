package dev.steertune.simulator.spi.template;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Turns any text into ASCII literals and identifiers that are safe in generated source code. */
public final class SourceLiterals {
    /** Well within every compiler's limit on a constant. */
    private static final int LONGEST_TEXT = 1000;

    private static final int LONGEST_NAME = 60;
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");

    private SourceLiterals() {}

    /** Java reads a Unicode escape of a line break as a line break, so control characters go as octal. */
    public static String java(String text) {
        return quoted(text, "\\%03o");
    }

    /** A string in JSON, C# and JavaScript alike. */
    public static String json(String text) {
        return quoted(text, "\\u%04x");
    }

    /** JSON as a JavaScript expression, which may also stand inside a page's script element. */
    public static String javaScript(JsonNode json) {
        StringBuilder source = new StringBuilder();
        Json.pretty(json).strip().chars().forEach(c -> source.append(c > '~' || c == '<' ? unicode(c) : (char) c));
        // Only in brackets is this a key like any other.
        return source.toString().replaceAll("(?m)^( *)\"__proto__\":", "$1[\"__proto__\"]:");
    }

    /** The shortest digits that read back as this float. */
    public static String digits(float value) {
        return NumberOutput.toString(value, true).replaceFirst("\\.0$", "");
    }

    /** The words of a text that can be part of an identifier, the first of which starts with a letter. */
    public static List<String> words(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST_NAME));
        List<String> words = new ArrayList<>(
                WORD.matcher(start).results().map(MatchResult::group).toList());
        if (words.isEmpty() || Character.isDigit(words.get(0).charAt(0))) {
            words.add(0, "group");
        }
        return words;
    }

    public static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private static String quoted(String text, String controlEscape) {
        StringBuilder literal = new StringBuilder("\"");
        text.chars().limit(LONGEST_TEXT).forEach(c -> {
            if (c < ' ') {
                literal.append(String.format(Locale.ROOT, controlEscape, c));
            } else if (c > '~' || c == '<') {
                literal.append(unicode(c));
            } else {
                literal.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return literal.append('"').toString();
    }

    private static String unicode(int c) {
        return String.format(Locale.ROOT, "\\u%04x", c);
    }
}
