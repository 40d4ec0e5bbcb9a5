package dev.steertune.app.internal.command;

import dev.steertune.app.internal.option.KafkaOptions;
import dev.steertune.app.internal.option.OptionChecks;
import dev.steertune.app.internal.option.ThreadAndKernelOptions;
import dev.steertune.app.internal.run.ShutdownHook;
import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.optimizer.spi.cluster.ClusterWorker;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "worker", description = "Play episodes for every 'tune --cluster' on a broker, until stopped.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class WorkerCommand implements Runnable {
    private static final int MAX_PARTITIONS = 1000;

    @Spec
    CommandSpec spec;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    ThreadAndKernelOptions episodes;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "Raise the work topic's partitions to N. It starts with 12, and each worker needs one.")
    int partitions = 1;

    @Override
    public void run() {
        OptionChecks.within("--partitions", partitions, 1, MAX_PARTITIONS);
        PrintWriter err = spec.commandLine().getErr();
        ClusterWorker worker = new ClusterWorker(
                kafka.requiredBy("a worker"), episodes.threads(), partitions, note -> Terminal.say(err, note));
        Cancellation stop = new Cancellation();
        ShutdownHook hook = new ShutdownHook(stop, 0);
        try (hook) {
            worker.run(stop);
        }
    }
}
