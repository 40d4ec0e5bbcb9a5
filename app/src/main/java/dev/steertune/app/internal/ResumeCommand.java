package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.run.Run;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "resume", description = "Finish a run that was stopped, with the result it would have had.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ResumeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run's folder or its id.")
    Path run;

    @Mixin
    RunWiring wiring;

    @Override
    public Integer call() {
        return ConsoleRun.finish(() -> Run.open(wiring.folder(run)), wiring, spec.commandLine());
    }
}
