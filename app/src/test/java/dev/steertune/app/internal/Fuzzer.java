package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;

/**
 * Damages a file in many seeded ways. Each must be read, or refused as bad input in words that show none of our
 * insides. For a long hunt, give {@code -Dfuzz.times=50 -Dfuzz.seed=2}.
 */
final class Fuzzer {
    private static final Pattern WORD = Pattern.compile("[\\w.+-]+");
    private static final Pattern VALUE = Pattern.compile("\"[^\"\\n]*\"|\\[[^\\[\\]]*]|\\{[^{}]*}|<[^<>]*>");
    private static final Pattern INSIDES =
            Pattern.compile("Exception|dev\\.steertune|java\\.(lang|util)|Cannot invoke|jackson");
    private static final List<String> NUMBERS = List.of(
            "0 -0 -1 1 2 3 0.5 1e-9 1e-320 1e9 -1e9 1e12 1e308 1e999 2147483647 2147483648 -2147483648 9223372036854775808 NaN 0,5"
                    .split(" ", -1));
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\t",
            "\n",
            "\0",
            "\u00e9",
            "\u0085",
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "[1]",
            "\"\"",
            "\"x\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"\\UFFFFFFFF\"",
            "{\"a\":1}",
            "*",
            "*body",
            "&body ",
            "<<: ",
            "!!x ",
            "? ",
            "- ",
            ": ",
            ",",
            "#",
            "---\n",
            "%YAML ",
            "|",
            "\\",
            "/",
            "..",
            "'",
            "\"",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "&#0;",
            "<!DOCTYPE x [");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));
    private final Map<String, String> faults = new TreeMap<>();
    private int refused;

    private Fuzzer() {}

    /** Puts the file back afterwards. */
    static void fuzz(Path file, int rounds, Executable reader) throws IOException {
        String sample = Files.readString(file, ISO_8859_1);
        Assertions.assertDoesNotThrow(reader);
        Fuzzer fuzzer = new Fuzzer();
        for (int round = 0; round < rounds * Integer.getInteger("fuzz.times", 1); round++) {
            String text = sample;
            for (int changes = 1 + fuzzer.random.nextInt(5) / 3; changes > 0; changes--) {
                text = fuzzer.changed(text);
            }
            Files.writeString(file, text, ISO_8859_1);
            String change = difference(sample, text);
            Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> fuzzer.attempt(reader, change), change);
        }
        Files.writeString(file, sample, ISO_8859_1);
        assertThat(fuzzer.faults.values())
                .as("faults in reading %s", file.getFileName())
                .isEmpty();
        assertThat(fuzzer.refused).as("refusals of %s", file.getFileName()).isPositive();
    }

    private void attempt(Executable reader, String change) {
        try {
            reader.execute();
        } catch (InputException e) {
            refused++;
            INSIDES.matcher(e.getMessage())
                    .results()
                    .findFirst()
                    .ifPresent(found -> faults.putIfAbsent(found.group(), "\n" + e.getMessage() + " after " + change));
        } catch (Throwable e) {
            String place = Arrays.stream(e.getStackTrace())
                    .map(String::valueOf)
                    .filter(frame -> frame.startsWith("dev.steertune"))
                    .findFirst()
                    .orElse("");
            faults.putIfAbsent(
                    e instanceof AssertionError ? e.getMessage() : place,
                    "\n" + e + " at " + place + " after " + change);
        }
    }

    private String changed(String text) {
        int at = random.nextInt(text.length() + 1);
        int next = Math.min(text.length(), at + 1);
        List<MatchResult> words = WORD.matcher(text).results().toList();
        List<MatchResult> numbers =
                words.stream().filter(word -> word.group().matches("[-\\d.]+")).toList();
        List<MatchResult> values = VALUE.matcher(text).results().toList();
        return switch (random.nextInt(12)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(next);
            case 2 -> text.substring(0, at) + any(PIECES) + text.substring(at);
            case 3 -> shuffled(text);
            case 4 -> replaced(text, words, any(PIECES));
            case 5 -> replaced(text, words, words.isEmpty() ? "" : any(words).group());
            case 6 -> replaced(text, values, any(PIECES));
            case 7 -> replaced(text, values, values.isEmpty() ? "" : any(values).group());
            default -> replaced(text, numbers, any(NUMBERS));
        };
    }

    /** Drops a line, or repeats it elsewhere. */
    private String shuffled(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        if (random.nextBoolean()) {
            lines.remove(random.nextInt(lines.size()));
        } else {
            lines.add(random.nextInt(lines.size()), any(lines));
        }
        return String.join("\n", lines);
    }

    private String replaced(String text, List<MatchResult> places, String piece) {
        if (places.isEmpty()) {
            return text + piece;
        }
        MatchResult place = any(places);
        return text.substring(0, place.start()) + piece + text.substring(place.end());
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static String difference(String sample, String text) {
        int at = Math.max(0, Arrays.mismatch(sample.toCharArray(), text.toCharArray()));
        return text.substring(Math.max(0, at - 40), Math.min(text.length(), at + 30))
                .replaceAll("[\\s\\p{Cc}]+", " ");
    }
}
