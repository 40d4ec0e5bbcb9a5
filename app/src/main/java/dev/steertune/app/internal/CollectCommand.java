package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.episodes.Cancellation;
import dev.steertune.optimizer.internal.kafka.Broker;
import dev.steertune.results.internal.store.RunStore;
import dev.steertune.results.internal.stream.Collector;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "collect", description = "Write the runs that are streamed to Kafka into a store, until stopped.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CollectCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    StoreOptions options;

    @Option(names = "--from-start", description = "Read all that the broker has again. Nothing is stored twice.")
    boolean fromStart;

    @Option(names = "--once", description = "Stop when all that the broker has now is stored.")
    boolean once;

    @Override
    public void run() {
        Broker broker = kafka.requiredBy("collect");
        PrintWriter err = spec.commandLine().getErr();
        Cancellation stop = new Cancellation();
        Interruption interruption = new Interruption(stop, 0);
        try (interruption;
                RunStore store = new RunStore(options.requiredDatabase())) {
            long events = new Collector(
                            broker, store, new Collector.Options(fromStart, once), note -> Terminal.say(err, note))
                    .run(stop);
            spec.commandLine().getOut().println("Collected " + Shown.count(events, "event") + ".");
        }
    }
}
