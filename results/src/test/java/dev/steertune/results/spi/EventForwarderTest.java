package dev.steertune.results.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.results.internal.store.Sqlite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventForwarderTest implements EventForwarder.FailureListener {
    @TempDir
    Path scratch;

    private final List<String> unsent = new CopyOnWriteArrayList<>();

    @Override
    public void failing(String reason) {}

    @Override
    public void undelivered(RunFolder folder, String reason) {
        unsent.add(reason);
    }

    @Test
    void aStoreThatCannotBeOpenedCostsNoRun() throws IOException {
        Path blocked = Files.createFile(scratch.resolve("file")).resolve("runs.db");
        try (Run run = SampleEvents.create(scratch.resolve("run"))) {
            run.execute(options(new Cancellation(), relayTo(blocked)));

            assertThat(run.folder().isFinished()).isTrue();
            assertThat(unsent).singleElement().asString().contains(blocked.toString());
        }
    }

    @Test
    void aResumedRunBringsItsEarlierEvents() {
        Path file = scratch.resolve("runs.db");
        Cancellation cancellation = new Cancellation();
        try (Run run = SampleEvents.create(scratch.resolve("run"));
                RunStore store = new RunStore(new Sqlite(file))) {
            assertThatThrownBy(() -> run.execute(options(cancellation, event -> cancellation.request())))
                    .isInstanceOf(CancellationException.class);

            run.execute(options(new Cancellation(), relayTo(file)));

            assertThat(store.events(run.manifest().id())).isEqualTo(run.folder().events());
            assertThat(unsent).isEmpty();
        }
    }

    private EventForwarder relayTo(Path file) {
        return new EventForwarder(new RunStore(new Sqlite(file)), this);
    }

    private static RunOptions options(Cancellation cancellation, RunListener listener) {
        return new RunOptions(Evaluator.local(1), List.of(listener), cancellation);
    }
}
