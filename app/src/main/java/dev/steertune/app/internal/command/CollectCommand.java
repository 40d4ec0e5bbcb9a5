package dev.steertune.app.internal.command;

import dev.steertune.app.internal.option.KafkaOptions;
import dev.steertune.app.internal.option.StoreOptions;
import dev.steertune.app.internal.run.ShutdownHook;
import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.results.spi.EventCollector;
import dev.steertune.results.spi.RunStore;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "collect", description = "Write the runs that are streamed to Kafka into a store, until stopped.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CollectCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    StoreOptions options;

    @Option(names = "--from-start", description = "Read every partition again from its start. Nothing is stored twice.")
    boolean fromStart;

    @Option(names = "--once", description = "Stop when the events that are now on the broker are stored.")
    boolean once;

    @Override
    public void run() {
        Broker broker = kafka.requiredBy("collect");
        PrintWriter err = spec.commandLine().getErr();
        Cancellation stop = new Cancellation();
        ShutdownHook hook = new ShutdownHook(stop, 0);
        try (hook;
                RunStore store = options.requiredStore()) {
            long events = new EventCollector(
                            broker, store, new EventCollector.Options(fromStart, once), note -> Terminal.say(err, note))
                    .run(stop);
            spec.commandLine().getOut().println("Collected " + TextFormat.count(events, "event") + ".");
        }
    }
}
