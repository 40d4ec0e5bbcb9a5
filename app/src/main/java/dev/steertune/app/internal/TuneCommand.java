package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.job.Job;
import dev.steertune.optimizer.internal.run.Run;
import dev.steertune.optimizer.internal.stored.RunFolder;
import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "tune", description = "Search for the parameters that do best in a job's scenarios.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TuneCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JOB", description = "The job file.")
    Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "The run's folder (default: a new one under runs/).")
    @Nullable
    Path out;

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed in place of the job's.")
    @Nullable
    Long seed;

    @Option(names = "--episodes", paramLabel = "N", description = "Use this budget in place of the job's.")
    @Nullable
    Long episodes;

    @Mixin
    RunWiring wiring;

    @Mixin
    ServerOptions server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (episodes != null && episodes < 1) {
            throw new InputException("--episodes is " + episodes + "; give a whole number of 1 or more");
        }
        Job read = Job.read(file);
        Job seeded = seed == null ? read : read.withSeed(seed);
        Job job = episodes == null ? seeded : seeded.withEpisodes(episodes);
        wiring.check(job);
        if (out != null) {
            new RunFolder(out).checkFree();
        }
        if (server.isGiven(spec.commandLine())) {
            return server.finish(job, out, spec.commandLine());
        }
        return ConsoleRun.finish(
                () -> Run.create(job, id -> out == null ? RunWiring.RUNS.resolve(id) : out),
                wiring,
                spec.commandLine());
    }
}
