package dev.steertune.optimizer.internal.run;

import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.training.Trainer;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.FileWarnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * Lets an unfinished run of an earlier steertune be resumed. Its checkpoint holds the outcomes of another simulation or
 * search, so the search starts again, and the earlier files are kept in a folder beside it.
 */
public final class RunUpgrade {
    private RunUpgrade() {}

    /** The manifest to continue with. The caller holds the folder's lock. */
    public static Manifest ifOutdated(RunFolder folder, Manifest old, TuningProblem problem) throws IOException {
        List<String> changes = Manifests.changesSince(old, problem);
        if (changes.isEmpty()) {
            return old;
        }
        Manifest now = Manifests.of(problem, null);
        Manifest.Training training = old.training();
        if (old.simulationVersion() > now.simulationVersion()
                || old.searchVersion() > now.searchVersion()
                || (training != null && training.version() > Trainer.VERSION)) {
            throw new InputException(
                    folder.path() + ": this run cannot be resumed, because " + String.join(", and ", changes)
                            + "; resume it with steertune " + old.version() + ", or tune again");
        }
        Path kept = folder.path().resolve("before-upgrade-" + old.simulationVersion() + "-" + old.searchVersion());
        Files.createDirectories(kept);
        Files.copy(
                folder.manifestFile(),
                kept.resolve(folder.manifestFile().getFileName()),
                StandardCopyOption.REPLACE_EXISTING);
        for (Path file : List.of(folder.checkpointFile(), folder.learningFile(), folder.paramsFile())) {
            if (Files.exists(file)) {
                Files.move(file, kept.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Manifest upgraded = new Manifest(
                old.format(),
                old.id(),
                old.name(),
                old.created(),
                now.version(),
                old.engine(),
                now.simulationVersion(),
                now.searchVersion(),
                old.seed(),
                old.budget(),
                old.job(),
                old.jobFolder(),
                old.start(),
                now.scenarios(),
                training == null ? null : new Manifest.Training(Trainer.VERSION, training.from(), training.tuned()));
        // The manifest comes last, so that a crash before it only repeats the upgrade.
        folder.rewrite(upgraded, Manifests.byHash(upgraded, problem));
        FileWarnings.warn(
                folder.path(),
                folder.path() + ":",
                "the search starts again, because " + String.join(", and ", changes)
                        + "; the earlier checkpoint and best parameters are in " + kept);
        return upgraded;
    }
}
