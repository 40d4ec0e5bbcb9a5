package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs on other people's steering. */
class OtherEnginesTest {
    @TempDir
    Path folder;

    @Test
    void gdxAiImprovesAndGivesTheSameBytesOnAnyNumberOfThreads() {
        Path job = Cli.ROOT.resolve("configs/jobs/gdx-ai.yaml");
        Path one = tune(job, 1000, 1);
        assertThat(one.resolve("params.json"))
                .hasSameBinaryContentAs(tune(job, 1000, 2).resolve("params.json"));
        assertImproved(one);
    }

    @Test
    void yukaImproves() {
        Path example = Cli.ROOT.resolve("examples/yuka");
        assumeTrue(Files.isDirectory(example.resolve("node_modules/yuka")), "run 'npm ci' in " + example);
        assertImproved(tune(example.resolve("job.yaml"), 1500, 2));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the game is a shell script")
    void aGamesFailuresAreToldInItsOwnWords() throws IOException {
        Cli tuned = Cli.run("tune", SmallJobs.external(folder), "--out", folder.resolve("run"));

        assertThat(tuned.out()).contains("cave (train): eaten", "pit (train): no success", "report.html");
        assertThat(tuned.err()).containsOnlyOnce("an episode of 'crash' counts as failed");
    }

    private Path tune(Path job, int episodes, int threads) {
        Path run = folder.resolve("on-" + threads);
        Cli tuned = Cli.run("tune", job, "--episodes", episodes, "--threads", threads, "--out", run);
        assertThat(tuned.exit()).as(tuned.err()).isZero();
        return run;
    }

    private static void assertImproved(Path run) {
        Summary summary = RunFolder.open(run).summary();
        assertThat(summary.winner().train().mean("success"))
                .isGreaterThan(summary.start().train().mean("success"));
    }
}
