package dev.steertune.app.internal.run;

import dev.steertune.app.internal.option.KafkaOptions;
import dev.steertune.app.internal.option.StoreOptions;
import dev.steertune.app.internal.option.ThreadAndKernelOptions;
import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.optimizer.spi.cluster.ClusterEvaluator;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.results.spi.EventForwarder;
import dev.steertune.results.spi.EventPublisher;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose a run's evaluator (local or cluster) and its listeners (store, report and Kafka). */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class EvaluatorAndListenerOptions {

    @Spec
    CommandSpec spec;

    @Mixin
    ThreadAndKernelOptions episodes = new ThreadAndKernelOptions();

    @Mixin
    public StoreOptions store = new StoreOptions();

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Option(names = "--cluster", description = "Play episodes on the workers of the broker that --kafka names.")
    boolean cluster;

    /** Refuses a job that cannot run with these options, before its folder is made or its command is run. */
    public void check(Job job) {
        if (cluster) {
            ClusterEvaluator.checkPlayable(job.engineType());
        }
    }

    /** Called before a run's folder is made, so that a bad option leaves nothing behind. */
    public Evaluator.Factory evaluator() {
        int threads = episodes.threads();
        if (!cluster) {
            return Evaluator.local(threads);
        }
        Broker broker = kafka.requiredBy("--cluster");
        PrintWriter err = spec.commandLine().getErr();
        return context -> new ClusterEvaluator(
                context, broker, threads, "steertune worker " + kafka.asArguments(), note -> Terminal.say(err, note));
    }

    /** Also called before the folder is made. A listener opens its resources in {@code opened} and frees them in {@code closed}. */
    public List<RunListener> listeners() {
        PrintWriter err = spec.commandLine().getErr();
        List<RunListener> listeners = new ArrayList<>();
        store.store()
                .map(sink -> new EventForwarder(
                        sink, new DeliveryWarnings(err, "--store " + TextFormat.argument(sink.location()))))
                .ifPresent(listeners::add);
        listeners.add(new ReportWriter(err));
        kafka.broker()
                .map(broker ->
                        new EventForwarder(new EventPublisher(broker), new DeliveryWarnings(err, kafka.asArguments())))
                .ifPresent(listeners::add);
        return listeners;
    }

    /** The folder that a RUN argument means: itself, or else that of the run with this id. */
    public Path folder(Path run) {
        return store.folder(run.toString());
    }
}
