package dev.steertune.app.internal.command;

import dev.steertune.app.internal.option.JobOptions;
import dev.steertune.app.internal.option.ThreadAndKernelOptions;
import dev.steertune.app.internal.run.ConsoleRun;
import dev.steertune.app.internal.run.EvaluatorAndListenerOptions;
import dev.steertune.app.internal.run.RemoteRunOptions;
import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "tune", description = "Search for the parameters that do best in a job's scenarios.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class TuneCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    JobOptions given;

    @Option(names = "--episodes", paramLabel = "N", description = "Use this budget in place of the job's.")
    @Nullable
    Long episodes;

    @Mixin
    EvaluatorAndListenerOptions execution;

    @Mixin
    RemoteRunOptions server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (episodes != null && episodes < 1) {
            throw new InputException("--episodes is " + episodes + "; give a whole number of 1 or more");
        }
        Job read = given.read();
        Job job = episodes == null ? read : read.withEpisodes(episodes);
        execution.check(job);
        if (server.isGiven(spec.commandLine())) {
            return server.finish(job, given.out, spec.commandLine());
        }
        if (job.budget().automatic()) {
            ThreadAndKernelOptions.preferScalarKernel();
        }
        return ConsoleRun.finish(() -> Run.create(job, given::folder), execution, spec.commandLine());
    }
}
