package dev.steertune.app.internal.command;

import dev.steertune.app.internal.option.JobOptions;
import dev.steertune.app.internal.run.ConsoleRun;
import dev.steertune.app.internal.run.EvaluatorAndListenerOptions;
import dev.steertune.app.internal.run.RemoteRunOptions;
import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "train", description = "Learn a policy that chooses among tuned combiners as the agent moves.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class TrainCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    JobOptions given;

    @Option(names = "--from", paramLabel = "RUN", description = "Use the combiners that this run tuned.")
    @Nullable
    String from;

    @Mixin
    EvaluatorAndListenerOptions execution;

    @Mixin
    RemoteRunOptions server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Job job = given.read();
        if (server.isGiven(spec.commandLine())) {
            return server.finish(job, given.out, spec.commandLine());
        }
        Optional<FinishedRun> tuned = Optional.ofNullable(from).map(execution.store::record);
        return ConsoleRun.finish(() -> Run.createTraining(job, tuned, given::folder), execution, spec.commandLine());
    }
}
