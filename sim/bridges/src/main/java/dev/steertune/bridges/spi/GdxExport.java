package dev.steertune.bridges.spi;

import dev.steertune.bridges.internal.gdx.GdxSourceFiles;
import dev.steertune.simulator.spi.document.Node;
import java.util.Map;

/** Writes a gdx-ai parameter file as Java 8 source that needs only gdx-ai. */
public final class GdxExport {
    private GdxExport() {}

    /**
     * A steering class for each group, and an example, by file name.
     *
     * @param run any text; the classes give it as their origin
     * @param packageName a valid package name, or empty for none
     */
    public static Map<String, String> files(Node parameterFile, String run, String packageName) {
        return GdxSourceFiles.files(parameterFile, run, packageName);
    }
}
