package dev.steertune.app.internal.command;

import dev.steertune.app.internal.run.EvaluatorAndListenerOptions;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.app.internal.view.ProgressView;
import dev.steertune.optimizer.spi.Reproduction;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.stored.RunFolder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "reproduce", description = "Run a finished run again, and exit with 1 if anything differs.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReproduceCommand implements Callable<Integer> {
    private static final int SHOWN = 10;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run's folder or its id.")
    Path run;

    @Mixin
    EvaluatorAndListenerOptions execution;

    @Override
    public Integer call() {
        RunFolder folder = RunFolder.open(execution.folder(run));
        List<String> differences;
        try (ProgressView progress = new ProgressView(spec.commandLine().getErr())) {
            differences = Reproduction.differences(
                    folder, new RunOptions(execution.evaluator(), List.of(progress), new Cancellation()));
        }
        PrintWriter out = spec.commandLine().getOut();
        if (differences.isEmpty()) {
            out.println("Reproduced " + folder.path() + ": the same parameters and the same figures.");
            return 0;
        }
        out.println(folder.path() + " did not reproduce:");
        differences.stream().limit(SHOWN).forEach(difference -> out.println("  " + TextFormat.text(difference)));
        if (differences.size() > SHOWN) {
            out.println("  and " + (differences.size() - SHOWN) + " more");
        }
        return 1;
    }
}
