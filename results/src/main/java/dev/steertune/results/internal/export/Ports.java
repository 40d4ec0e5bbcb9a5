package dev.steertune.results.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of {@code sim/ports/src}, which this module carries as resources. */
final class Ports {
    private static final Pattern BLANK = Pattern.compile("\\$\\{([A-Z_]+)}");

    private Ports() {}

    static String read(String path) {
        try (InputStream in = Objects.requireNonNull(Ports.class.getResourceAsStream(path), path)) {
            // A checkout on Windows may have other line ends.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fills a template's blanks in one pass, so that nothing in a value is taken for a blank. */
    static String fill(String path, Map<String, String> values) {
        return BLANK.matcher(read(path + ".txt"))
                .replaceAll(blank ->
                        Matcher.quoteReplacement(Objects.requireNonNull(values.get(blank.group(1)), blank.group())));
    }
}
