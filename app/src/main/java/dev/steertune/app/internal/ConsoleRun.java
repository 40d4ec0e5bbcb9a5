package dev.steertune.app.internal;

import dev.steertune.optimizer.internal.episodes.Cancellation;
import dev.steertune.optimizer.internal.run.Run;
import dev.steertune.optimizer.internal.run.RunOptions;
import dev.steertune.optimizer.internal.stored.RunFolder;
import dev.steertune.optimizer.internal.stored.RunListener;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.simulator.internal.file.WriteFailure;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import picocli.CommandLine;

/** Takes a run to its end in a terminal: progress, Ctrl-C, and the result. */
final class ConsoleRun {
    private ConsoleRun() {}

    /** Returns the exit code. */
    static int finish(Supplier<Run> opener, RunWiring wiring, CommandLine console) {
        PrintWriter err = console.getErr();
        Progress progress = new Progress(err);
        List<RunListener> listeners = new ArrayList<>(List.of(progress));
        listeners.addAll(wiring.listeners());
        RunOptions options = new RunOptions(wiring.evaluator(), listeners, new Cancellation());
        Interruption interruption = new Interruption(options.cancellation());
        try (interruption;
                Run run = opener.get()) {
            try (progress) {
                print(run.execute(options), run.folder(), console);
                return 0;
            } catch (CancellationException e) {
                printHowToGoOn(run.folder(), err);
                return 1;
            } catch (WriteFailure e) {
                err.println(e.getMessage());
                printHowToGoOn(run.folder(), err);
                return 1;
            }
        }
    }

    static void print(Summary summary, RunFolder folder, CommandLine console) {
        if (summary.learning() == null) {
            new Verdict(summary, folder.manifest().start() != null, console.getOut()).print(folder);
        } else {
            new PolicyVerdict(summary, summary.learning(), console.getOut()).print(folder);
        }
        summary.warnings().forEach(warning -> Terminal.warn(console.getErr(), warning));
    }

    private static void printHowToGoOn(RunFolder folder, PrintWriter err) {
        boolean hasBest = Files.exists(folder.paramsFile());
        err.println("Stopped." + (hasBest ? " The best so far is in " + folder.paramsFile() + "." : ""));
        err.println("Go on with: steertune resume " + Shown.argument(folder.path()));
    }
}
