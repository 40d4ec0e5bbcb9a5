package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.cluster.Worker;
import dev.steertune.optimizer.internal.episodes.Cancellation;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "worker", description = "Play episodes for every 'tune --cluster' on a broker, until stopped.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class WorkerCommand implements Runnable {
    private static final int MOST_PARTITIONS = 1000;

    @Spec
    CommandSpec spec;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    EpisodeOptions episodes;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description =
                    "Give the work topic N partitions, if it has fewer. It begins with 12, and each worker needs one.")
    int partitions = 1;

    @Override
    public void run() {
        Flags.within("--partitions", partitions, 1, MOST_PARTITIONS);
        PrintWriter err = spec.commandLine().getErr();
        Worker worker = new Worker(
                kafka.requiredBy("a worker"), episodes.threads(), partitions, note -> Terminal.say(err, note));
        Cancellation stop = new Cancellation();
        Interruption interruption = new Interruption(stop, 0);
        try (interruption) {
            worker.run(stop);
        }
    }
}
