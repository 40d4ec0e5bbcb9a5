package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoppedRunTest {
    @TempDir
    Path folder;

    @Test
    void aRunThatIsStoppedInItsFinalAnalysisOffersItsWinnerForReplayExportAndComparison() throws IOException {
        Path job = Files.writeString(folder.resolve("job.yaml"), SmallJobs.GENERATED);
        RunFolder whole = new RunFolder(folder.resolve("whole"));
        RunFolder stopped = new RunFolder(folder.resolve("stopped"));
        Cli.run("tune", job, "--out", whole.path(), "--store", "none");
        // The last event before "finished" ends the search.
        long endOfSearch = whole.events().size() - 1L;
        Cancellation cancellation = new Cancellation();
        RunListener stop = event -> {
            if (event.sequence() == endOfSearch) {
                cancellation.request();
            }
        };
        try (Run run = Run.create(Job.read(job), id -> stopped.path())) {
            RunOptions options = new RunOptions(RunOptions.local(1).evaluator(), List.of(stop), cancellation);
            assertThatThrownBy(() -> run.execute(options)).isInstanceOf(CancellationException.class);
        }

        Cli exported = Cli.run("export", stopped.path(), "--target", "json", "--out", folder.resolve("export"));
        Cli reported = Cli.run("report", stopped.path());
        Path page = folder.resolve("both.html");
        Cli compared = Cli.run("compare", whole.path(), stopped.path(), "--out", page);

        assertThat(exported.out())
                .as(exported.err())
                .contains("Exported " + whole.summary().winner().id());
        assertThat(exported.err()).contains("best so far");
        assertThat(Path.of(reported.out().strip()))
                .hasFileName("best-so-far.html")
                .content()
                .contains(
                        "\"kind\":\"unfinished\"",
                        "\"takes\":{\"" + whole.summary().start().id());
        assertThat(compared.out()).as(compared.err()).containsPattern("folder +\\S*whole +\\S*stopped\n");
        assertThat(page).content().contains("\"takes\":{\"0\":");
    }
}
