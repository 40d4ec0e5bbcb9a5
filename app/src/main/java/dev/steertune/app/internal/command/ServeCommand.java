package dev.steertune.app.internal.command;

import static dev.steertune.app.internal.option.OptionChecks.within;

import dev.steertune.app.internal.option.StoreOptions;
import dev.steertune.app.internal.run.EvaluatorAndListenerOptions;
import dev.steertune.app.internal.run.RemoteRunOptions;
import dev.steertune.app.internal.service.HttpService;
import dev.steertune.app.internal.service.ServiceSettings;
import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Take jobs over HTTP, and show all runs in a dashboard.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: 127.0.0.1). Any address except loopback needs a token.")
    String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Listen on this port; 0 takes a free one (default: 8080).")
    int port = 8080;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description =
                    "The secret that clients must send (default: $STEERTUNE_TOKEN, which other users cannot see).")
    @Nullable
    String token;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A host name by which clients reach the service.")
    List<String> allowedHosts = List.of();

    @Option(names = "--runs", paramLabel = "DIR", description = "Keep runs and the queue there (default: runs).")
    Path runs = StoreOptions.RUNS;

    @Option(names = "--queue", paramLabel = "N", description = "Let N jobs wait, and refuse more (default: 32).")
    int queue = 32;

    @Option(names = "--parallel", paramLabel = "N", description = "Run N jobs at once (default: 1).")
    int parallel = 1;

    @Option(names = "--max-upload", paramLabel = "MB", description = "Refuse a larger upload (default: 64).")
    int megabytes = 64;

    @Mixin
    EvaluatorAndListenerOptions execution;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        Supplier<RunOptions> options =
                () -> new RunOptions(execution.evaluator(), execution.listeners(), new Cancellation());
        // A bad option must stop the service now, and not each job later.
        RunOptions unused = options.get();
        ServiceSettings settings = new ServiceSettings(
                host,
                within("--port", port, 0, 65_535),
                Optional.ofNullable(token).or(RemoteRunOptions::tokenOfEnvironment),
                allowedHosts,
                runs,
                within("--queue", queue, 1, 10_000),
                within("--parallel", parallel, 1, 64),
                (long) within("--max-upload", megabytes, 1, 2000) << 20,
                execution.store.store(),
                options,
                line -> Terminal.say(err, line));
        HttpService service = HttpService.start(settings);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(service), "steertune-stop"));
        spec.commandLine().getOut().println("Listening on " + service.url());
        new CountDownLatch(1).await();
        return 0;
    }

    /** A signal is the normal way to stop a service, so the exit code is 0. */
    private static void stop(HttpService service) {
        service.close();
        Terminal.closeStderr();
        Runtime.getRuntime().halt(0);
    }
}
