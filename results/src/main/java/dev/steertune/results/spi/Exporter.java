package dev.steertune.results.spi;

import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.internal.export.ExportFolder;
import dev.steertune.results.internal.export.ExportTarget;
import dev.steertune.results.internal.export.Exports;
import dev.steertune.results.internal.export.GodotExport;
import dev.steertune.simulator.spi.document.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Exports finished runs to one target, such as {@code json} or {@code csharp}. */
public final class Exporter {
    /** Writes source for gdx-ai, whose bridge this module does not depend on. */
    public interface GdxSource {
        Map<String, String> files(Node parameterFile, String run, String packageName);
    }

    private final ExportTarget target;
    private final Exports exports;

    /** Throws an error for the user if there is no such target. */
    public Exporter(String target, GdxSource gdx) {
        this.target = ExportTarget.named(target);
        this.exports = new Exports(gdx::files);
    }

    /** The solution that a user names: a pick, a combiner, {@code start} or an id. */
    public static Solution pick(Summary summary, String name) {
        return Exports.pick(summary, name);
    }

    /** Writes an export. Without {@code force}, refuses to replace files that the user wrote or changed. */
    public static void write(Path folder, Map<String, byte[]> files, boolean force) throws IOException {
        ExportFolder.write(folder, files, force);
    }

    /** The Godot add-on with untuned values, which leaves out the values if the project has some. */
    public static Map<String, byte[]> godotAddOn(Path project) {
        return GodotExport.untuned(project);
    }

    /** The target's name in its standard spelling. */
    public String target() {
        return target.toString();
    }

    /**
     * The files by relative path, the most important first.
     *
     * @param packageName a Java package or a C# namespace, or empty for the default
     */
    public Map<String, byte[]> files(FinishedRun run, String pick, String packageName) {
        return exports.files(run, target, pick, packageName);
    }
}
