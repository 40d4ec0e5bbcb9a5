package dev.steertune.results.internal.export;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.stored.RunRecord;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Spelling;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    public Map<String, byte[]> files(RunRecord run, Target target, String pick, String packageName) {
        Summary summary = run.summary();
        requireSuited(summary.engine(), target);
        if (!packageName.isEmpty()) {
            requireValid(packageName, target);
        }
        Solution solution = pick(summary, pick);
        JsonNode parameters = solution.parameters();
        String source = summary.name() + " (run " + summary.run() + ", pick " + solution.id() + ")";
        Bundle bundle = new Bundle();
        switch (target) {
            case JSON -> JsonExport.write(parameters, summary, bundle);
            case JAVA -> JavaExport.write(new Tuned(parameters, source), packageName, bundle);
            case CSHARP -> CSharpExport.write(new Tuned(parameters, source), packageName, bundle);
            case JS -> JsExport.write(new Tuned(parameters, source), bundle);
            case GDX_AI ->
                gdx.files(Documents.of(parameters, summary.run()), source, packageName)
                        .forEach(bundle::add);
        }
        return bundle.files();
    }

    /** The solution that a user names: a pick, a combiner, {@code start} or an id. */
    public static Solution pick(Summary summary, String typed) {
        List<String> names = new ArrayList<>(summary.picks().keySet());
        summary.leaderboard().forEach(rank -> names.add(rank.best().combiner()));
        names.add("start");
        return summary.pick(Spelling.match(typed, names).orElse(typed.strip()))
                .orElseThrow(
                        () -> new InputException("this run has no pick " + SourceLiterals.json(typed) + "; use one of: "
                                + names.stream().distinct().collect(joining(", ")) + ", or an id from its front"));
    }

    private static void requireSuited(String engine, Target target) {
        List<Target> suited = Target.suiting(engine);
        if (!suited.contains(target)) {
            String needed = target == Target.GDX_AI ? target.toString() : EngineType.BUILTIN;
            throw new InputException("this run was tuned on the engine '" + engine + "', and its values would mean"
                    + " something else to the target " + target + "; export it as "
                    + suited.stream().map(Target::toString).collect(joining(" or "))
                    + ", or tune again with 'engine: " + needed + "' in the job");
        }
    }

    private static void requireValid(String packageName, Target target) {
        if (target == Target.JSON || target == Target.JS) {
            throw new InputException("the target " + target + " has no package; leave that out");
        }
        boolean plain = Stream.of(packageName.split("\\.", -1)).allMatch(word -> word.matches("[A-Za-z_]\\w*"));
        if (!plain || (target != Target.CSHARP && !SourceVersion.isName(packageName))) {
            throw new InputException(SourceLiterals.json(packageName) + " cannot name a package; join words that are no"
                    + " keywords with dots, as in "
                    + (target == Target.CSHARP ? "MyGame.Steering" : "mygame.steering"));
        }
    }
}
