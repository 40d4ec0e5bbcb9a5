package dev.steertune.app.internal.command;

import dev.steertune.app.internal.option.StoreOptions;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.results.spi.Report;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Write a run's report.html again, or a stopped run's best-so-far.html, and print its path.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run's folder or its id.")
    String run;

    @Option(names = "--out", paramLabel = "FILE.html", description = "Write it there, and not in the run's folder.")
    @Nullable
    Path out;

    @Mixin
    StoreOptions store;

    @Override
    public Integer call() {
        if (out != null && !out.toString().matches("(?is).*\\.html?")) {
            throw new InputException("--out is " + out + "; give a file name that ends in .html");
        }
        Path file = out == null ? usualFile(RunFolder.open(store.folder(run))) : out;
        AtomicFiles.write(file, Report.html(store.record(run), run));
        spec.commandLine().getOut().println(file);
        return 0;
    }

    /** A resumed run writes its report only if there is none, so that of the best so far has another name. */
    private static Path usualFile(RunFolder folder) {
        return folder.isFinished() ? folder.reportFile() : folder.path().resolve("best-so-far.html");
    }
}
