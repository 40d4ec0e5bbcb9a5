package dev.steertune.app.internal.command;

import dev.steertune.app.internal.terminal.TextFormat;
import dev.steertune.results.spi.Exporter;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.io.AtomicFiles;
import dev.steertune.simulator.spi.template.SourceLiterals;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
    /** The files of configs/scenarios/situations, each of which has a job of its name. */
    private static final List<String> EXAMPLES = List.of(
            "car",
            "chase",
            "damping",
            "doors",
            "formation",
            "horde",
            "kite",
            "make-way",
            "patrol",
            "rays",
            "squad",
            "stop",
            "surround");

    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Where to write them (default: here).")
    Path folder = Path.of("");

    @Option(
            names = "--example",
            paramLabel = "NAME",
            description = "Start from one of the shipped situations, such as horde, patrol, squad or car.")
    @Nullable
    String example;

    @Option(
            names = "--godot",
            description = "Write the add-on for Godot 4 into the project in DIR, with untuned values.")
    boolean godot;

    @Option(names = "--force", description = "With --godot, replace even files of the add-on that you have changed.")
    boolean force;

    @Override
    public Integer call() throws IOException {
        if (godot && example != null) {
            throw new InputException("--godot and --example cannot both be set; remove one");
        }
        if (godot) {
            return writeAddOn();
        }
        if (Files.isRegularFile(folder)) {
            throw new InputException(folder + ": this is a file; name a folder");
        }
        Map<String, String> texts = example == null
                ? files(resource("init/job.yaml"), "example", resource("init/scenarios/example.yaml"))
                : situation(example);
        for (String name : texts.keySet()) {
            if (Files.exists(folder.resolve(name))) {
                throw new InputException(
                        folder.resolve(name) + ": this file exists already; name another folder, or move it away");
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        try (AtomicFiles files = new AtomicFiles()) {
            texts.forEach((name, text) -> files.add(folder.resolve(name), text));
            for (FileKind kind : FileKind.values()) {
                files.add(folder.resolve(SCHEMAS).resolve(kind + ".schema.json"), kind.schema());
            }
            files.commit();
        }
        texts.keySet().forEach(name -> out.println("Wrote " + folder.resolve(name)));
        out.println("Wrote schemas for your editor in " + folder.resolve(SCHEMAS));
        out.println("Next: steertune tune " + TextFormat.argument(folder.resolve(JOB)));
        return 0;
    }

    private static Map<String, String> situation(String typed) throws IOException {
        String name = NameMatcher.match(typed, EXAMPLES)
                .orElseThrow(() -> new InputException("there is no example " + SourceLiterals.json(typed)
                        + "; use one of: " + String.join(", ", EXAMPLES)));
        String job = resource("configs/jobs/" + name + ".yaml").replace("../scenarios/situations/", "scenarios/");
        return files(job, name, resource("configs/scenarios/situations/" + name + ".yaml"));
    }

    private static Map<String, String> files(String job, String name, String scenario) {
        return new TreeMap<>(Map.of(JOB, job, "scenarios/" + name + ".yaml", scenario));
    }

    private static String resource(String path) throws IOException {
        try (InputStream in = Objects.requireNonNull(InitCommand.class.getResourceAsStream(path))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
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
