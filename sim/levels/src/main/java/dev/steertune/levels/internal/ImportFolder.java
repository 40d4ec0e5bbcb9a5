package dev.steertune.levels.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.steertune.levels.internal.LevelImport.Part;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Where an import is written: scenarios, a job that runs as it is, and a picture. */
public record ImportFolder(Path folder) {
    public Path job() {
        return folder.resolve("job.yaml");
    }

    Path picture() {
        return folder.resolve("level.svg");
    }

    Path scenarios() {
        return folder.resolve("scenarios");
    }

    /** The obstacles of large levels, which their scenarios name. */
    private Path obstacles() {
        return scenarios().resolve("obstacles");
    }

    /** Refuses a folder in which something would be lost, unless that is asked for. */
    public void check(boolean replace) throws IOException {
        for (Path at = obstacles(); at != null; at = at.getParent()) {
            if (Files.exists(at) && !Files.isDirectory(at)) {
                throw new InputException(at + ": this is a file, where a folder is needed; give another --out");
            }
        }
        if (!replace && !earlierFiles().isEmpty()) {
            throw new InputException(
                    earlierFiles().get(0) + ": this exists already; give another --out, or --force to replace it");
        }
    }

    /** An earlier import stays as it is unless all of this one can be written. */
    public void write(LevelImport level) throws IOException {
        Set<Path> stale = new HashSet<>(earlierFiles());
        try (AtomicFiles files = new AtomicFiles()) {
            Map<String, Path> lists = new LinkedHashMap<>();
            for (Part part : Part.values()) {
                level.scenarios(part).forEach((name, scenario) -> {
                    Path file = scenarios().resolve(name + ".json");
                    if (scenario.get("obstacles") instanceof TextNode list) {
                        Path shared = lists.computeIfAbsent(
                                list.asText(), key -> obstacles().resolve("level-" + (lists.size() + 1) + ".json"));
                        scenario.put("obstacles", obstacles().getFileName() + "/" + shared.getFileName());
                    }
                    files.add(file, text(scenario));
                    stale.remove(file);
                });
            }
            lists.forEach((list, file) -> files.add(file, list + "\n"));
            stale.removeAll(lists.values());
            files.add(picture(), LevelPicture.svg(level))
                    .add(job(), jobText(level))
                    .commit();
        }
        stale.removeAll(List.of(picture(), job()));
        for (Path file : stale) {
            Files.delete(file);
        }
    }

    /** What was imported and where it is, as rows of a topic and a line. */
    public List<List<String>> summary(LevelImport level) {
        List<List<String>> rows = new ArrayList<>(level.summary());
        String counts = level.scenarios(Part.TRAIN).size() + " to train on, "
                + level.scenarios(Part.TEST).size() + " to test";
        rows.add(List.of("Scenarios", scenarios() + " (" + counts + ")"));
        rows.add(List.of("Picture", picture().toString()));
        return rows;
    }

    private List<Path> earlierFiles() throws IOException {
        List<Path> files = new ArrayList<>(
                Stream.of(job(), picture()).filter(Files::exists).toList());
        files.addAll(filesIn(scenarios(), "(train|test)-\\d+\\.json"));
        files.addAll(filesIn(obstacles(), "level-\\d+\\.json"));
        return files;
    }

    private static List<Path> filesIn(Path folder, String pattern) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    /** A key a line: short enough to edit, with the long list of obstacles last. */
    private static String text(ObjectNode scenario) {
        List<String> lines = new ArrayList<>();
        scenario.properties()
                .forEach(entry -> lines.add("  \"" + entry.getKey() + "\": " + Json.line(entry.getValue())));
        return "{\n" + String.join(",\n", lines) + "\n}\n";
    }

    private static String jobText(LevelImport level) {
        String test = "  test: [scenarios/test-*.json]    # reported, and never used to choose anything\n";
        return """
                # Run it with 'steertune tune job.yaml'.
                # Lengths are %s.
                format: 1
                name: %s
                seed: 1
                scenarios:
                  train: [scenarios/train-*.json]
                %s""".formatted(
                        level.first().axes().description(),
                        Json.line(TextNode.valueOf(level.first().name())),
                        level.scenarios(Part.TEST).isEmpty() ? "" : test);
    }
}
