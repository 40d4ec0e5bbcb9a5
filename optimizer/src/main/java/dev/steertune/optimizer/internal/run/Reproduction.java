package dev.steertune.optimizer.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.internal.analysis.Analysis;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.optimizer.internal.search.Findings;
import dev.steertune.optimizer.internal.search.Meter;
import dev.steertune.optimizer.internal.search.Search;
import dev.steertune.optimizer.internal.stored.Manifest;
import dev.steertune.optimizer.internal.stored.RunFolder;
import dev.steertune.optimizer.internal.stored.Stored;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Plays a finished run again from its folder, writing nothing, and says what came out differently. */
public final class Reproduction {
    private Reproduction() {}

    /** One line for each difference; the listeners hear only of progress. */
    public static List<String> differences(RunFolder folder, RunOptions options) {
        Manifest manifest = folder.manifest();
        Summary stored = folder.summary();
        try (Problem problem = Manifests.reopen(folder, manifest);
                Evaluator evaluator = options.evaluator()
                        .open(new Evaluator.Context(
                                manifest.id(), manifest.job(), problem.engine(), options.cancellation()))) {
            List<String> differences = new ArrayList<>(Manifests.changesSince(manifest, problem));
            Summary again = playAgain(manifest, problem, stored, evaluator, options);
            compareFile(folder.paramsFile(), again.winner().parameters(), differences);
            again.picks()
                    .keySet()
                    .forEach(name -> compareFile(
                            folder.pickFile(name),
                            again.pick(name).orElseThrow().parameters(),
                            differences));
            compare("summary.json: ", "", comparable(stored), comparable(again), differences);
            return differences;
        }
    }

    private static Summary playAgain(
            Manifest manifest, Problem problem, Summary stored, Evaluator evaluator, RunOptions options) {
        List<Long> ticks = stored.effort().ticks();
        long last = stored.effort().episodes();
        // A search that has gone another way must still end where the first one did.
        Meter meter = new Meter(
                problem.job().budget(),
                episodes -> episodes > last
                        ? Meter.TICKS
                        : (int) ticks.stream().filter(tick -> tick <= episodes).count());
        if (manifest.training() != null) {
            return new TrainingRun(manifest, problem, options, event -> {}, progress -> {})
                    .summary(evaluator, evaluator, meter, () -> 0, Optional.empty());
        }
        Chronicle chronicle = new Chronicle(event -> {}, options.listeners(), meter);
        Findings findings = new Search(problem, evaluator, meter, chronicle::afterGeneration).run();
        return new Analysis(problem, findings, meter.episodes(), evaluator)
                .summary(stored.run(), chronicle.end(findings), stored.effort().seconds(), meter.ticks());
    }

    /** A resumed run plays a few more episodes in its analysis, which changes no figure; and no two take the same time. */
    private static JsonNode comparable(Summary summary) {
        JsonNode json = Stored.parse(Json.line(Stored.toJson(summary)), "summary");
        ((ObjectNode) json.path("effort")).remove(List.of("analysisEpisodes", "seconds"));
        return json;
    }

    private static void compareFile(Path file, JsonNode again, List<String> differences) {
        String name = file.getFileName() + ": ";
        if (!Files.exists(file)) {
            differences.add(name + "the file is missing");
            return;
        }
        String text = TextFiles.read(file);
        if (!text.equals(Json.pretty(again))) {
            int before = differences.size();
            compare(name, "", Stored.parse(text, file.toString()), Stored.parse(Json.line(again), name), differences);
            if (differences.size() == before) {
                differences.add(name + "the values are the same, but the file was written differently");
            }
        }
    }

    private static void compare(String file, String path, JsonNode was, JsonNode now, List<String> differences) {
        if (was.isObject() && now.isObject()) {
            Set<String> keys = new LinkedHashSet<>();
            was.fieldNames().forEachRemaining(keys::add);
            now.fieldNames().forEachRemaining(keys::add);
            for (String key : keys) {
                compare(file, path.isEmpty() ? key : path + "." + key, was.path(key), now.path(key), differences);
            }
        } else if (was.isArray() && now.isArray()) {
            for (int i = 0; i < Math.max(was.size(), now.size()); i++) {
                compare(file, path + "[" + i + "]", was.path(i), now.path(i), differences);
            }
        } else if (!was.equals(now)) {
            differences.add(file + path + " was " + shown(was) + " and is now " + shown(now));
        }
    }

    private static String shown(JsonNode value) {
        return value.isMissingNode() ? "absent" : value.isContainerNode() ? "there" : Json.line(value);
    }
}
