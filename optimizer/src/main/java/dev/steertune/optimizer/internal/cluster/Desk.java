package dev.steertune.optimizer.internal.cluster;

import dev.steertune.optimizer.internal.kafka.Parcel;
import dev.steertune.simulator.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Answers a worker's records, for any number of runs. No record can stop it: what it cannot play, it refuses. */
final class Desk implements AutoCloseable {
    static final String ONE_VERSION = "run one version of steertune everywhere, and resume the run";

    private static final int OPEN_JOBS = 32;
    private static final int REMEMBERED_SENDERS = 1000;
    private static final int LONGEST_REASON = 1000;

    /** Gives the texts that it can find, by their hashes. */
    interface Parcels {
        Map<String, String> read(Collection<Parcel> parcels);
    }

    private record Label(int format, long id, String version) {}

    private final String name;
    private final int threads;
    private final Parcels parcels;
    private final Consumer<String> notes;
    private final Recent<OpenJob> jobs = new Recent<>(OPEN_JOBS, OpenJob::close);
    private final Recent<String> lastNotes = new Recent<>(REMEMBERED_SENDERS, dropped -> {});

    Desk(String name, int threads, Parcels parcels, Consumer<String> notes) {
        this.name = name;
        this.threads = threads;
        this.parcels = parcels;
        this.notes = notes;
    }

    /** Empty for a record that is no work at all. Kafka's exceptions pass, so that the record comes again. */
    Optional<Answer> answer(@Nullable String sender, byte @Nullable [] record) {
        Optional<Work> work = Wire.decode(record, Work.class);
        Optional<Label> label = work.map(read -> new Label(read.format(), read.id(), read.version()))
                .or(() -> Wire.decode(record, Label.class))
                .filter(read -> read.format() > 0);
        if (sender == null || label.isEmpty()) {
            note("", "Skipped a record that is not steertune's work.");
            return Optional.empty();
        }
        String run = sender.replaceFirst("/.*", "");
        try {
            checkVersion(label.get());
            Answer answer = play(work.orElseThrow(() -> new InputException("the work is damaged")));
            note(sender, "Playing for " + run + ".");
            return Optional.of(answer);
        } catch (KafkaException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            String whole = e instanceof InputException ? Objects.toString(e.getMessage()) : e.toString();
            String reason = whole.substring(0, Math.min(LONGEST_REASON, whole.length()));
            note(sender, "Refused work of " + run + ": " + reason);
            return Optional.of(Answer.refusing(label.get().id(), "the worker " + name + " refused: " + reason));
        }
    }

    @Override
    public void close() {
        jobs.values().forEach(OpenJob::close);
    }

    private static void checkVersion(Label label) {
        if (label.format() != Wire.FORMAT || !Wire.VERSION.equals(label.version())) {
            throw new InputException(
                    "it is steertune " + Wire.VERSION + " and the run's is " + label.version() + "; " + ONE_VERSION);
        }
    }

    private Answer play(Work work) {
        OpenJob job = jobs.computeIfAbsent(work.job().hash(), hash -> {
            String json = parcels.read(List.of(work.job())).get(hash);
            return json == null ? null : new OpenJob(json, threads);
        });
        return Optional.ofNullable(job)
                .flatMap(open -> open.play(work, parcels))
                .map(outcomes -> Answer.of(work.id(), outcomes))
                .orElseGet(() -> Answer.lackingParcels(work.id()));
    }

    /** A run sends thousands of records, and is worth one line. */
    private void note(String sender, String note) {
        if (!note.equals(lastNotes.put(sender, note))) {
            notes.accept(note);
        }
    }
}
