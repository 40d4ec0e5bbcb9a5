package dev.steertune.levels.spi;

import dev.steertune.levels.internal.ImportFolder;
import dev.steertune.levels.internal.LevelImport;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.simulator.spi.document.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Imports a level file into a folder of scenarios, with a job and a picture. */
public final class LevelImporter {
    /** The job that was written, and what was imported, as rows of a topic and a line of text. */
    public record ImportSummary(Path job, List<List<String>> rows) {}

    private LevelImporter() {}

    /** The options are the keys of a level in a job. An earlier import is refused unless {@code replace} is set. */
    public static ImportSummary importLevel(Path file, Node options, Path out, boolean replace) throws IOException {
        ImportOptions checked = ImportOptions.read(options);
        ImportFolder folder = new ImportFolder(out);
        folder.check(replace);
        LevelImport level = LevelImport.read(file, checked);
        folder.write(level);
        level.warn();
        return new ImportSummary(folder.job(), folder.summary(level));
    }
}
