package dev.steertune.app.internal.command;

import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.results.spi.Exporter;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Write a commented job and scenario that run as they are.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class InitCommand implements Callable<Integer> {
    private static final String JOB = "job.yaml";
    private static final String SCHEMAS = ".steertune";
    private static final List<String> FILES = List.of(JOB, "scenarios/example.yaml");

    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Where to write them (default: here).")
    Path folder = Path.of("");

    @Option(
            names = "--godot",
            description = "Write the add-on for Godot 4 into the project in DIR, with untuned values.")
    boolean godot;

    @Option(names = "--force", description = "With --godot, replace even files of the add-on that you have changed.")
    boolean force;

    @Override
    public Integer call() throws IOException {
        if (godot) {
            return writeAddOn();
        }
        if (Files.isRegularFile(folder)) {
            throw new InputException(folder + ": this is a file; name a folder");
        }
        for (String name : FILES) {
            if (Files.exists(folder.resolve(name))) {
                throw new InputException(
                        folder.resolve(name) + ": this file exists already; name another folder, or move it away");
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        try (AtomicFiles files = new AtomicFiles()) {
            for (String name : FILES) {
                try (InputStream template =
                        Objects.requireNonNull(InitCommand.class.getResourceAsStream("init/" + name))) {
                    files.add(folder.resolve(name), template.readAllBytes());
                }
            }
            for (FileKind kind : FileKind.values()) {
                files.add(folder.resolve(SCHEMAS).resolve(kind + ".schema.json"), kind.schema());
            }
            files.commit();
        }
        FILES.forEach(name -> out.println("Wrote " + folder.resolve(name)));
        out.println("Wrote schemas for your editor in " + folder.resolve(SCHEMAS));
        out.println("Next: steertune tune " + TextFormat.argument(folder.resolve(JOB)));
        return 0;
    }

    private int writeAddOn() throws IOException {
        Exporter.write(folder, Exporter.godotAddOn(folder), force);
        PrintWriter out = spec.commandLine().getOut();
        out.println("Wrote " + folder.resolve("addons/steertune"));
        if (!Files.exists(folder.resolve("project.godot"))) {
            out.println("That folder has no project.godot; Godot finds the add-on only beside one.");
        }
        out.println("Next: add a SteerLevel2D to your level, and a SteerAgent2D to a CharacterBody2D in it.");
        return 0;
    }
}
