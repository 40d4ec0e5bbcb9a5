package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.simulator.InputException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Answers a worker's requests, for any number of runs. A request that cannot be played gets a refusal. */
final class WorkHandler implements AutoCloseable {
    static final String ONE_VERSION = "run one version of steertune everywhere, and resume the run";

    private static final int OPEN_JOBS = 32;
    private static final int SLOW_ANSWERS = 64;
    private static final int REMEMBERED_SENDERS = 1000;
    private static final int MAX_REASON_CHARS = 1000;

    /** Gives the texts that it can find, by their hashes. */
    interface ChunkSource {
        Map<String, String> read(Collection<ChunkedRecord> chunkedRecords);
    }

    private record Header(int format, long id, String version) {}

    private final String name;
    private final int threads;
    private final Duration timeLimit;
    private final ChunkSource chunkedRecords;
    private final Consumer<String> notes;
    private final LruCache<WorkerJobCache> jobs = new LruCache<>(OPEN_JOBS, WorkerJobCache::close);
    private final LruCache<String> lastNotes = new LruCache<>(REMEMBERED_SENDERS, dropped -> {});
    /** Kafka delivers a request again if one episode outlasted the poll interval. It must be quick the second time. */
    private final LruCache<WorkResponse> slowAnswers = new LruCache<>(SLOW_ANSWERS, dropped -> {});

    /** @param timeLimit after this long on one request, it answers with the episodes that it has played */
    WorkHandler(String name, int threads, Duration timeLimit, ChunkSource chunkedRecords, Consumer<String> notes) {
        this.timeLimit = timeLimit;
        this.name = name;
        this.threads = threads;
        this.chunkedRecords = chunkedRecords;
        this.notes = notes;
    }

    /** Empty for a record that is no work at all. Kafka's exceptions pass, so that the record comes again. */
    Optional<WorkResponse> answer(@Nullable String sender, byte @Nullable [] record) {
        Optional<WorkRequest> work = WorkProtocol.decode(record, WorkRequest.class);
        Optional<Header> header = work.map(read -> new Header(read.format(), read.id(), read.version()))
                .or(() -> WorkProtocol.decode(record, Header.class))
                .filter(read -> read.format() > 0);
        if (sender == null || header.isEmpty()) {
            note("", "Skipped a record that is not steertune's work.");
            return Optional.empty();
        }
        String run = sender.replaceFirst("/.*", "");
        try {
            checkVersion(header.get());
            WorkResponse answer = playOnce(sender, work.orElseThrow(() -> new InputException("the work is damaged")));
            note(sender, "Playing for " + run + ".");
            return Optional.of(answer);
        } catch (KafkaException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            String whole = e instanceof InputException ? Objects.toString(e.getMessage()) : e.toString();
            String reason = whole.substring(0, Math.min(MAX_REASON_CHARS, whole.length()));
            note(sender, "Refused work of " + run + ": " + reason);
            return Optional.of(WorkResponse.refusing(header.get().id(), "the worker " + name + " refused: " + reason));
        }
    }

    @Override
    public void close() {
        jobs.values().forEach(WorkerJobCache::close);
    }

    private static void checkVersion(Header header) {
        if (header.format() != WorkProtocol.FORMAT || !WorkProtocol.VERSION.equals(header.version())) {
            throw new InputException("it is steertune " + WorkProtocol.VERSION + " and the run's is " + header.version()
                    + "; " + ONE_VERSION);
        }
    }

    private WorkResponse playOnce(String sender, WorkRequest work) {
        String key = sender + "/" + work.id();
        long startedAt = System.nanoTime();
        WorkResponse answer = Objects.requireNonNullElseGet(slowAnswers.get(key), () -> play(work));
        if (System.nanoTime() - startedAt > timeLimit.toNanos()) {
            slowAnswers.put(key, answer);
        }
        return answer;
    }

    private WorkResponse play(WorkRequest work) {
        WorkerJobCache job = jobs.computeIfAbsent(work.job().hash(), hash -> {
            String json = chunkedRecords.read(List.of(work.job())).get(hash);
            return json == null ? null : new WorkerJobCache(json, threads);
        });
        return Optional.ofNullable(job)
                .flatMap(open -> open.play(work, chunkedRecords, timeLimit))
                .map(outcomes -> WorkResponse.of(work.id(), outcomes))
                .orElseGet(() -> WorkResponse.lackingParcels(work.id()));
    }

    /** A run sends thousands of records, and is worth one line. */
    private void note(String sender, String note) {
        if (!note.equals(lastNotes.put(sender, note))) {
            notes.accept(note);
        }
    }
}
