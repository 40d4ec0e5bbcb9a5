package dev.steertune.app.internal.run;

import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.optimizer.spi.stored.RunEvent;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.RunListener;
import dev.steertune.results.spi.Report;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.io.PrintWriter;
import java.nio.file.Files;

/** Writes a run's report when it has finished. The result is safe by then, so a failure here is only a warning. */
record ReportWriter(PrintWriter err) implements RunListener {
    @Override
    public void on(RunEvent event) {}

    @Override
    public void closed(RunFolder folder) {
        if (!folder.isFinished() || Files.exists(folder.reportFile())) {
            return;
        }
        try {
            AtomicFiles.write(
                    folder.reportFile(),
                    Report.html(folder.record(), folder.path().toString()));
        } catch (RuntimeException e) {
            Terminal.warn(
                    err,
                    "the report could not be written (" + e.getMessage() + "). Try again with: steertune report "
                            + TextFormat.argument(folder.path()));
        }
    }
}
