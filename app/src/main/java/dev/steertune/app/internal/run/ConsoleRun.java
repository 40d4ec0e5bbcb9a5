package dev.steertune.app.internal.run;

import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.app.internal.view.ProgressView;
import dev.steertune.app.internal.view.TrainingResultView;
import dev.steertune.app.internal.view.TuningResultView;
import dev.steertune.optimizer.spi.Run;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.spi.Verdict;
import dev.steertune.simulator.spi.io.WriteFailure;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import picocli.CommandLine;

/** Executes a run in a terminal: shows progress, handles Ctrl-C and prints the result. */
public final class ConsoleRun {
    private ConsoleRun() {}

    /** Returns the exit code. */
    public static int finish(Supplier<Run> opener, EvaluatorAndListenerOptions execution, CommandLine console) {
        PrintWriter err = console.getErr();
        ProgressView progress = new ProgressView(err);
        List<RunListener> listeners = new ArrayList<>(List.of(progress));
        listeners.addAll(execution.listeners());
        RunOptions options = new RunOptions(execution.evaluator(), listeners, new Cancellation());
        ShutdownHook hook = new ShutdownHook(options.cancellation());
        try (hook;
                Run run = opener.get()) {
            try (progress) {
                print(run.execute(options), run.folder(), console);
                return 0;
            } catch (CancellationException e) {
                printResumeHint(run.folder(), err);
                return 1;
            } catch (WriteFailure e) {
                err.println(e.getMessage());
                printResumeHint(run.folder(), err);
                return 1;
            }
        }
    }

    static void print(Summary summary, RunFolder folder, CommandLine console) {
        FinishedRun run = new FinishedRun(folder.manifest(), summary, folder::scenario);
        if (summary.learning() == null) {
            new TuningResultView(run, console.getOut()).print(folder);
        } else {
            new TrainingResultView(summary, summary.learning(), console.getOut()).print(Verdict.of(run), folder);
        }
        summary.warnings().forEach(warning -> Terminal.warn(console.getErr(), warning));
    }

    private static void printResumeHint(RunFolder folder, PrintWriter err) {
        boolean hasBest = Files.exists(folder.paramsFile());
        err.println("Stopped." + (hasBest ? " The best so far is in " + folder.paramsFile() + "." : ""));
        if (hasBest) {
            err.println("Replay it with: steertune report " + TextFormat.argument(folder.path())
                    + " (export takes it too)");
        }
        err.println("Go on with: steertune resume " + TextFormat.argument(folder.path()));
    }
}
