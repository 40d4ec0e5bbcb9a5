package dev.steertune.levels.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.FileWarnings;
import dev.steertune.simulator.spi.simulation.ScenarioFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The levels of one file with routes through them, ready to become scenarios. */
public final class LevelImport {
    private static final int FEWEST_ROUTES = 10;
    /** A job that is sent to a service or a cluster repeats the obstacles in each scenario, so a large level gets fewer routes. */
    private static final int USUAL_BYTES = 20_000_000;
    /** With fewer routes, all are needed for training. */
    private static final int FEWEST_TO_SPLIT = 8;

    public enum Part {
        TRAIN,
        TEST
    }

    /** Never empty. */
    final List<RoutedLevel> levels = new ArrayList<>();

    final ImportOptions options;
    final BodyLimits body;
    final Set<String> warnings = new LinkedHashSet<>();

    private LevelImport(List<LevelData> all, ImportOptions options) {
        this.options = options;
        this.body = BodyLimits.fitting(all.get(0).tile(), options);
        List<ScenarioWriter> writers = all.stream()
                .map(level -> new ScenarioWriter(level, body, options))
                .toList();
        int bytes = writers.stream().mapToInt(ScenarioWriter::sharedBytes).max().orElseThrow();
        int wanted = options.routes()
                .orElse(Math.max(FEWEST_ROUTES, Math.min(ImportOptions.USUAL_ROUTES, USUAL_BYTES / bytes)));
        int left = wanted;
        for (int i = 0; i < all.size() && left > 0; i++) {
            int share = (left + all.size() - i - 1) / (all.size() - i);
            left -= add(all.get(i), writers.get(i), share);
            if (left == 0 && i < all.size() - 1) {
                warnings.add("there are more levels than routes, so the last are left out; give more --routes");
            }
        }
        if (levels.isEmpty()) {
            throw new InputException(all.get(0).file() + ": the body finds no route between the obstacles, which are "
                    + String.join("; ", all.get(0).sources())
                    + ". Give a smaller --radius, or choose other layers with --collision or --ignore");
        }
        if (options.routes().isPresent() && left > 0) {
            warnings.add("found only " + (wanted - left) + " of the " + wanted + " routes asked for");
        }
    }

    public static LevelImport read(Path file, ImportOptions options) {
        return new LevelImport(LevelFormat.read(file, options), options);
    }

    /** Returns how many routes it found. */
    private int add(LevelData level, ScenarioWriter writer, int wanted) {
        RouteSampler routes = new RouteSampler(level, options, body.radius(), wanted);
        String place = level.part().isEmpty() ? "" : "in level '" + level.part() + "', ";
        warnings.addAll(level.warnings());
        routes.warnings.forEach(warning -> warnings.add(place + warning));
        if (routes.found.isEmpty()) {
            warnings.add(place + "the body finds no route; give a smaller --radius");
            return 0;
        }
        // A route too long to play is refused now, and not when the job is run.
        PlannedRoute longest = Collections.max(routes.found, Comparator.comparingDouble(PlannedRoute::length));
        ScenarioFiles.parse(
                Documents.of(writer.scenario(level.name(), longest), level.file() + " (its longest route)"));
        levels.add(new RoutedLevel(level, routes, writer));
        return routes.found.size();
    }

    /** It has the file, name and axes that all the levels share. */
    LevelData first() {
        return levels.get(0).data();
    }

    List<PlannedRoute> routes() {
        return levels.stream().flatMap(level -> level.routes().found.stream()).toList();
    }

    /** Every other route is for testing. The keys are names such as {@code train-001}. */
    public Map<String, ObjectNode> scenarios(Part part) {
        Map<String, ObjectNode> scenarios = new LinkedHashMap<>();
        boolean split = routes().size() >= FEWEST_TO_SPLIT;
        int index = 0;
        for (RoutedLevel level : levels) {
            for (PlannedRoute route : level.routes().found) {
                if (part == (split && index % 2 == 1 ? Part.TEST : Part.TRAIN)) {
                    String key = String.format(Locale.ROOT, "%s-%03d", Json.nameOf(part), scenarios.size() + 1);
                    scenarios.put(key, level.writer().scenario(level.name() + "-" + key, route));
                }
                index++;
            }
        }
        return scenarios;
    }

    /** What was understood, as rows of a topic and a line. */
    List<List<String>> summary() {
        List<List<String>> rows = new ArrayList<>();
        for (RoutedLevel level : levels) {
            LevelData data = level.data();
            if (!data.part().isEmpty()) {
                rows.add(List.of("Level", data.part()));
            }
            for (int i = 0; i < data.sources().size(); i++) {
                rows.add(List.of(i == 0 ? "Collision" : "", data.sources().get(i)));
            }
            rows.add(List.of("Obstacles", level.writer().obstacleCounts()));
            rows.add(
                    List.of("Routes", String.join(", ", level.routes().origins) + (options.plan() ? "; planned" : "")));
            int pickups = data.markers(Marker.Role.PICKUP).size();
            if (pickups > 0) {
                rows.add(List.of("Pick-ups", pickups + " from named objects"));
            }
        }
        rows.add(List.of("Axes", first().axes().description()));
        rows.add(List.of(
                "Body",
                "radius " + Json.digits(body.radius()) + ", maxSpeed " + Json.digits(body.maxSpeed())
                        + ", maxAcceleration " + Json.digits(body.maxAcceleration()) + ", at a time step of "
                        + Json.digits(options.timeStep()) + " s"));
        return rows;
    }

    /** Tells the user what was guessed, left out or moved. */
    public void warn() {
        warnings.forEach(warning -> FileWarnings.warn(first().file(), first().file() + ":", warning));
    }
}
