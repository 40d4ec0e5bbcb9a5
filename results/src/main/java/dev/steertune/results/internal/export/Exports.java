package dev.steertune.results.internal.export;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.simulation.ScenarioFiles;
import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Turns a finished run into the files that a game needs. It writes nothing; {@link ExportFolder} does. */
public final class Exports {
    /** Writes source for gdx-ai, whose bridge this module does not see. */
    public interface GdxSource {
        Map<String, String> files(Node parameterFile, String run, String packageName);
    }

    private final GdxSource gdx;

    public Exports(GdxSource gdx) {
        this.gdx = gdx;
    }

    /**
     * The files by their relative paths, the most important first.
     *
     * @param packageName a Java package or a C# namespace, or empty for the usual one
     * @throws InputException if the run has no such pick, or does not suit the target
     */
    public Map<String, byte[]> files(FinishedRun run, ExportTarget target, String pick, String packageName) {
        Summary summary = run.summary();
        requireSuited(summary.engine(), target);
        if (!packageName.isEmpty()) {
            requireValid(packageName, target);
        }
        Solution solution = pick(summary, pick);
        JsonNode parameters = solution.parameters();
        String source = summary.name() + " (run " + summary.run() + ", pick " + solution.id() + ")";
        ExportFiles files = new ExportFiles();
        switch (target) {
            case JSON -> JsonExport.write(parameters, summary, files);
            case JAVA -> JavaExport.write(new ExportedParameters(parameters, source), packageName, files);
            case CSHARP -> CSharpExport.write(new ExportedParameters(parameters, source), packageName, files);
            case JS -> JsExport.write(new ExportedParameters(parameters, source), files);
            case GODOT -> GodotExport.write(new ExportedParameters(parameters, source), files);
            case GDX_AI ->
                gdx.files(Documents.of(parameters, summary.run()), source, packageName)
                        .forEach(files::add);
        }
        // The add-on reads its level from the scene.
        if (target != ExportTarget.GODOT) {
            level(run).ifPresent(text -> files.add("steertune-level.json", text));
        }
        return files.files();
    }

    /** The level that all of a run's scenarios are on, for {@code Level.load}. A game of its own has other scenarios. */
    private static Optional<String> level(FinishedRun run) {
        return run.summary().engine().equals(EngineType.BUILTIN)
                ? ScenarioFiles.commonLevel(run.manifest().scenarios().all().stream()
                        .map(input -> run.scenarios().apply(input.hash())))
                : Optional.empty();
    }

    /** The solution that a user names: a pick, a combiner, {@code start} or an id. */
    public static Solution pick(Summary summary, String typed) {
        List<String> names = new ArrayList<>(summary.picks().keySet());
        summary.leaderboard().forEach(rank -> names.add(rank.best().combiner()));
        names.add("start");
        return summary.pick(NameMatcher.match(typed, names).orElse(typed.strip()))
                .orElseThrow(
                        () -> new InputException("this run has no pick " + SourceLiterals.json(typed) + "; use one of: "
                                + names.stream().distinct().collect(joining(", ")) + ", or an id from its front"));
    }

    private static void requireSuited(String engine, ExportTarget target) {
        List<ExportTarget> suited = ExportTarget.suiting(engine);
        if (!suited.contains(target)) {
            String needed = target == ExportTarget.GDX_AI ? target.toString() : EngineType.BUILTIN;
            throw new InputException("this run was tuned on the engine '" + engine + "', and its values would mean"
                    + " something else to the target " + target + "; export it as "
                    + suited.stream().map(ExportTarget::toString).collect(joining(" or "))
                    + ", or tune again with 'engine: " + needed + "' in the job");
        }
    }

    private static void requireValid(String packageName, ExportTarget target) {
        if (target == ExportTarget.JSON || target == ExportTarget.JS || target == ExportTarget.GODOT) {
            throw new InputException("the target " + target + " has no package; leave that out");
        }
        boolean plain = Stream.of(packageName.split("\\.", -1)).allMatch(word -> word.matches("[A-Za-z_]\\w*"));
        if (!plain || (target != ExportTarget.CSHARP && !SourceVersion.isName(packageName))) {
            throw new InputException(SourceLiterals.json(packageName) + " cannot name a package; join words that are no"
                    + " keywords with dots, as in "
                    + (target == ExportTarget.CSHARP ? "MyGame.Steering" : "mygame.steering"));
        }
    }
}
