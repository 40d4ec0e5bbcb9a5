package dev.steertune.results.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;

/** An export's files, as they are gathered. */
final class ExportFiles {
    private final Map<String, byte[]> files;
    private final String prefix;

    ExportFiles() {
        this(new LinkedHashMap<>(), "");
    }

    private ExportFiles(Map<String, byte[]> files, String prefix) {
        this.files = files;
        this.prefix = prefix;
    }

    /** Adds to the same files, in a folder. */
    ExportFiles in(String folder) {
        return new ExportFiles(files, prefix + folder + "/");
    }

    void add(String name, String text) {
        add(name, text.getBytes(UTF_8));
    }

    void add(String name, byte[] content) {
        files.put(prefix + name, content);
    }

    Map<String, byte[]> files() {
        return files;
    }
}
