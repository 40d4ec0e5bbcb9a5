package dev.steertune.app.internal.run;

import dev.steertune.app.internal.option.StoreOptions;
import dev.steertune.app.internal.service.ServiceClient;
import dev.steertune.app.internal.view.ProgressView;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.RunRestorer;
import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The {@code --server} option: submits a job to a service, shows its progress, and downloads the run's folder. */
public final class RemoteRunOptions {
    private static final List<String> LOCAL_OPTIONS = List.of(
            "--threads", "--kernel", "--store", "--kafka", "--kafka-config", "--kafka-prefix", "--cluster", "--from");

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Run the job on this service, with the token in $STEERTUNE_TOKEN if it needs one.")
    private String server = "";

    public static Optional<String> tokenOfEnvironment() {
        return Optional.ofNullable(System.getenv("STEERTUNE_TOKEN"))
                .map(String::strip)
                .filter(token -> !token.isEmpty());
    }

    public boolean isGiven(CommandLine console) {
        return console.getParseResult().hasMatchedOption("--server");
    }

    /** Returns the exit code. */
    public int finish(Job job, @Nullable Path out, CommandLine console) throws IOException, InterruptedException {
        for (String option : LOCAL_OPTIONS) {
            if (console.getParseResult().hasMatchedOption(option)) {
                throw new InputException(option + " is for a run on this machine; leave it out, or leave out --server");
            }
        }
        PrintWriter err = console.getErr();
        ServiceClient client = new ServiceClient(server, tokenOfEnvironment());
        String id = client.submit(job, console.getCommandName());
        err.println("Queued. The job continues if you leave, at " + client.page(id));
        try (ProgressView progress = new ProgressView(err)) {
            client.follow(id, progress);
        }
        RunFolder folder = new RunFolder(out == null ? StoreOptions.RUNS.resolve(id) : out);
        // A service that was started in this very folder has written the run here already.
        if (out != null || !folder.exists()) {
            RunRestorer.restore(id, client.events(id), folder.path());
        }
        new ReportWriter(err).closed(folder);
        ConsoleRun.print(folder.summary(), folder, console);
        return 0;
    }
}
