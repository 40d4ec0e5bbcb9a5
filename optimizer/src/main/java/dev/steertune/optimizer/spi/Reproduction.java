package dev.steertune.optimizer.spi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.internal.run.Manifests;
import dev.steertune.optimizer.internal.run.RunExecution;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunFolder;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Plays a finished run again from its folder, writing nothing, and says what came out differently. */
public final class Reproduction {
    private Reproduction() {}

    /** One line for each difference; the listeners receive only progress. */
    public static List<String> differences(RunFolder folder, RunOptions options) {
        Manifest manifest = folder.manifest();
        Summary stored = folder.summary();
        try (TuningProblem problem = Manifests.reopen(folder, manifest);
                Evaluator evaluator = options.evaluator()
                        .open(new Evaluator.Context(
                                manifest.id(), manifest.job(), problem.engine(), options.cancellation()))) {
            List<String> differences = new ArrayList<>(Manifests.changesSince(manifest, problem));
            Summary again = RunExecution.replay(manifest, problem, stored, evaluator, options);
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

    /** A resumed run plays a few more episodes in its analysis, which changes no figure; and no two take the same time. */
    private static JsonNode comparable(Summary summary) {
        JsonNode json = StoredJson.parse(Json.line(StoredJson.toJson(summary)), "summary");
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
            compare(
                    name,
                    "",
                    StoredJson.parse(text, file.toString()),
                    StoredJson.parse(Json.line(again), name),
                    differences);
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
