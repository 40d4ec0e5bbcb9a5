package dev.steertune.app.internal.command;

import dev.steertune.app.internal.run.ConsoleRun;
import dev.steertune.app.internal.run.EvaluatorAndListenerOptions;
import dev.steertune.optimizer.spi.Run;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "resume", description = "Finish a run that was stopped, with the result it would have had.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ResumeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run's folder or its id.")
    Path run;

    @Mixin
    EvaluatorAndListenerOptions execution;

    @Override
    public Integer call() {
        return ConsoleRun.finish(() -> Run.open(execution.folder(run)), execution, spec.commandLine());
    }
}
