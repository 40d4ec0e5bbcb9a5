package dev.steertune.app.internal.command;

import dev.steertune.app.internal.option.StoreOptions;
import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.bridges.spi.GdxExport;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.results.spi.Exporter;
import dev.steertune.results.spi.FinishedRunFactory;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write a run's parameters as a file or as source for a game.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ExportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run's folder or its id, or a parameter file.")
    String run;

    @Option(
            names = "--target",
            required = true,
            paramLabel = "TARGET",
            description = "json, java, csharp, js, godot or gdx-ai.")
    String target;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    Path out;

    @Option(
            names = "--pick",
            paramLabel = "NAME",
            description =
                    "balanced (the winner, and the default), cautious, fast, start, a combiner, or an id from the front.")
    String pick = Summary.BALANCED;

    @Option(names = "--package", paramLabel = "NAME", description = "The Java package or the C# namespace.")
    String packageName = "";

    @Option(
            names = "--force",
            description = "Replace even files that an export did not write, or that were changed since.")
    boolean force;

    @Mixin
    StoreOptions store;

    @Override
    public Integer call() throws IOException {
        Exporter exporter = new Exporter(target, GdxExport::files);
        Optional<Path> file = StoreOptions.nearby(run).filter(Files::isRegularFile);
        FinishedRun record = file.map(FinishedRunFactory::ofParameterFile).orElseGet(() -> store.record(run));
        if (file.isEmpty() && FinishedRunFactory.isStopped(record.summary())) {
            Terminal.warn(
                    spec.commandLine().getErr(),
                    "this run has not finished, so this is its best so far, which has not been tested");
        }
        Map<String, byte[]> files = exporter.files(record, pick, packageName.strip());
        Exporter.write(out, files, force);

        Solution solution = Exporter.pick(record.summary(), pick);
        PrintWriter stdout = spec.commandLine().getOut();
        stdout.println("Exported " + solution.id() + " (" + TextFormat.text(solution.combiner()) + ") of "
                + TextFormat.text(record.summary().name()) + ":");
        files.keySet().forEach(name -> stdout.println("  " + out.resolve(name)));
        if (files.keySet().stream()
                .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains("example."))) {
            stdout.println("The example is a game loop to start from.");
        }
        return 0;
    }
}
