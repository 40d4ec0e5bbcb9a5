package dev.steertune.app.internal.command;

import dev.steertune.app.internal.option.KafkaOptions;
import dev.steertune.app.internal.option.StoreOptions;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.optimizer.spi.kafka.Broker;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.EventPublisher;
import dev.steertune.results.spi.EventSink;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "send",
        description = "Send runs' events from their folders to Kafka, or else to the store. Nothing is stored twice.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SendCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "RUN", arity = "1..*", description = "Each run's folder or its id.")
    List<String> runs;

    @Mixin
    KafkaOptions kafka;

    @Mixin
    StoreOptions options;

    @Override
    public void run() {
        Optional<Broker> broker = kafka.broker();
        List<RunFolder> folders =
                runs.stream().map(options::folder).map(RunFolder::open).toList();
        if (broker.isEmpty() || (options.isGiven() && options.store().isPresent())) {
            send(folders, options.requiredStore());
        }
        broker.ifPresent(given -> send(folders, new EventPublisher(given)));
    }

    private void send(List<RunFolder> folders, EventSink sink) {
        try (sink) {
            for (RunFolder folder : folders) {
                List<RunEvent> events = folder.events();
                sink.write(events);
                spec.commandLine()
                        .getOut()
                        .println("Sent " + TextFormat.count(events.size(), "event") + " of " + folder.path() + " to "
                                + sink + ".");
            }
        }
    }
}
