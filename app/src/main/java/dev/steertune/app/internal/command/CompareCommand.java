package dev.steertune.app.internal.command;

import dev.steertune.app.internal.option.StoreOptions;
import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.view.OutputFormat;
import dev.steertune.app.internal.view.RunComparisonView;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.results.spi.Report;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compare", description = "Compare runs, and write a page that replays their winners side by side.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CompareCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "RUN",
            arity = "2..*",
            description = "Each run's folder or its id. The first gives the scenarios.")
    List<String> runs;

    @Option(names = "--out", paramLabel = "FILE.html", description = "The page to write (default: compare.html).")
    Path out = Path.of("compare.html");

    @Mixin
    StoreOptions store;

    @Override
    public void run() {
        if (!out.toString().matches("(?is).*\\.html?")) {
            throw new InputException("--out is " + out + "; give a file name that ends in .html");
        }
        List<FinishedRun> records = runs.stream().map(store::record).toList();
        AtomicFiles.write(out, Report.html("Compare runs", Report.comparison(records, runs)));
        RunComparisonView view = RunComparisonView.of(records, runs);
        PrintWriter stdout = spec.commandLine().getOut();
        view.print(OutputFormat.TABLE, stdout);
        stdout.println();
        stdout.println("Replay  " + out);
        view.caveat().ifPresent(caveat -> Terminal.warn(spec.commandLine().getErr(), caveat));
    }
}
