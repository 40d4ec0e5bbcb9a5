package dev.steertune.app.internal.service;

import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.AtomicFiles;
import dev.steertune.simulator.spi.io.TextFiles;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A job in the service's queue. Its file survives a restart, and says whether the job still has to run. */
final class QueueEntry implements RunListener {
    private static final int FORMAT = 1;

    /**
     * @param folder relative to that of all runs, so that they can be moved together
     * @param order its place in the queue
     * @param changed when this was written
     */
    record Saved(int format, String folder, long order, String changed, RunOverview run) {}

    final RunFolder folder;

    /** Set while a worker has the run; guarded by the queue. */
    @Nullable
    Cancellation cancellation;

    private final Path runs;
    private volatile Saved saved;
    private volatile RunOverview view;
    /** Kept in memory only while somebody follows the run. */
    private WeakReference<SseBuffer> buffer = new WeakReference<>(null);

    private QueueEntry(Path runs, Saved saved) {
        this.runs = runs;
        this.saved = saved;
        folder = new RunFolder(runs.resolve(saved.folder()));
        view = saved.run();
    }

    /** The folder of the entries' files. */
    static Path folderIn(Path runs) {
        return runs.resolve(".queue");
    }

    /** One that is not saved yet. */
    static QueueEntry of(Path runs, RunFolder folder, RunOverview view) {
        Path place = folder.path().startsWith(runs)
                ? runs.relativize(folder.path())
                : folder.path().toAbsolutePath();
        return new QueueEntry(
                runs, new Saved(FORMAT, place.toString(), 0, Instant.now().toString(), view));
    }

    static QueueEntry read(Path runs, Path file) {
        String label = file.toString();
        return new QueueEntry(
                runs, StoredJson.read(StoredJson.parse(TextFiles.read(file), label), Saved.class, FORMAT, label));
    }

    RunOverview view() {
        return view;
    }

    Saved saved() {
        return saved;
    }

    /** Saves the state that a restarted service will read, which may differ from the one shown now. */
    void save(RunOverview run, long order) {
        Saved next = new Saved(FORMAT, saved.folder(), order, Instant.now().toString(), run);
        AtomicFiles.write(folderIn(runs).resolve(run.id() + ".json"), Json.pretty(StoredJson.toJson(next)));
        saved = next;
    }

    void show(RunOverview run) {
        view = run;
    }

    synchronized SseBuffer buffer() {
        SseBuffer kept = buffer.get();
        if (kept == null) {
            kept = new SseBuffer();
            buffer = new WeakReference<>(kept);
            folder.events().forEach(kept::add);
        }
        return kept;
    }

    /** Another process may have added events since the buffer was read. */
    @Override
    public synchronized void opened(RunFolder opened) {
        SseBuffer kept = buffer.get();
        if (kept != null) {
            opened.events().forEach(kept::add);
        }
    }

    @Override
    public synchronized void on(RunEvent event) {
        SseBuffer kept = buffer.get();
        if (kept != null) {
            kept.add(event);
        }
        if (event.type() == RunEvent.Type.GENERATION) {
            RunOverview.Best best = new RunOverview.Best(
                    event.data().path("combiner").asText(),
                    "train",
                    event.data().path("metrics"));
            view = view.with(view.episodes(), view.spent(), best);
        }
    }

    @Override
    public void progress(long episodes, double spent) {
        // A resumed run replays its checkpoint from the start, and the progress shown must not drop.
        view = view.with(Math.max(episodes, view.episodes()), Math.max(spent, view.spent()), view.best());
    }
}
