package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceCrashTest {
    @Test
    void aServiceThatIsKilledInMidRunStillGivesTheCommandLinesResult(@TempDir Path folder) throws Exception {
        Path local = folder.resolve("local");
        Cli.run("tune", SmallJobs.write(folder), "--episodes", 3000, "--out", local, "--store", "none");
        String running;
        String waiting;
        try (Served first = Served.by(Child.steertune(folder, "serve", "--port", 0, "--threads", 1))) {
            // Holds the queue until both jobs are in it.
            String blocker = first.submit(SmallJobs.ENDLESS);
            running = first.submit(SmallJobs.zip(SmallJobs.FILES), "?episodes=3000");
            waiting = first.submit(SmallJobs.GENERATED);
            first.post(blocker + "/cancel", "");
            Served.until(
                    () -> first.get(running).json(), view -> view.path("spent").asDouble() > 0.15);
        }
        RunFolder run = new RunFolder(folder.resolve(running.replace("/api/", "")));
        assertThat(run.isFinished()).isFalse();

        Child child = Child.steertune(folder, "serve", "--port", 0);
        try (Served second = Served.by(child)) {
            assertThat(Cli.run("serve", "--port", 0, "--runs", folder.resolve("runs"))
                            .err())
                    .contains("another service");
            second.await(running, "finished");
            second.await(waiting, "finished");

            assertThat(second.get(running + "/params.json").text())
                    .isEqualTo(Files.readString(local.resolve("params.json")));
            assertThat(run.events())
                    .filteredOn(event -> event.type() == RunEvent.Type.STARTED)
                    .hasSize(2);
            assertThat(run.reportFile()).exists();
            assertThat(Cli.run("runs", "list", "--store", folder.resolve("runs/steertune.db"))
                            .out())
                    .contains(run.manifest().id());

            child.process().destroy();
            child.succeeds();
        }
    }
}
