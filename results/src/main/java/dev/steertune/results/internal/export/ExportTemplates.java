package dev.steertune.results.internal.export;

import dev.steertune.simulator.spi.template.Templates;
import java.util.Map;

/** The files of {@code sim/ports/src} and the translated runtimes, which this module carries as resources. */
final class ExportTemplates {
    private ExportTemplates() {}

    static String read(String path) {
        return Templates.read(ExportTemplates.class, path);
    }

    /** A file from its template, whose name has {@code .txt} added. */
    static String fill(String path, Map<String, String> values) {
        return Templates.fill(read(path + ".txt"), values);
    }
}
