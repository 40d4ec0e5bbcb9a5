package dev.steertune.levels.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.movingai.MovingAiReader;
import dev.steertune.levels.internal.tiled.TiledReader;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.io.FileWarnings;
import dev.steertune.simulator.spi.simulation.ScenarioFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A level with routes through it, ready to become scenarios. */
public final class LevelImport {
    private static final int USUAL_ROUTES = 200;
    private static final int FEWEST_ROUTES = 10;
    /** Each scenario repeats the obstacles, so a large level gets fewer routes. */
    private static final int USUAL_BYTES = 20_000_000;
    /** With fewer routes, all are needed for training. */
    private static final int FEWEST_TO_SPLIT = 8;

    public enum Part {
        TRAIN,
        TEST
    }

    final LevelData level;
    final ImportOptions options;
    final BodyLimits body;
    final RouteSampler routes;

    private final ScenarioWriter writer;

    private LevelImport(LevelData level, ImportOptions options) {
        this.level = level;
        this.options = options;
        this.body = BodyLimits.fitting(level.tile(), options);
        this.writer = new ScenarioWriter(level, body, options);
        int usual = Math.max(FEWEST_ROUTES, Math.min(USUAL_ROUTES, USUAL_BYTES / writer.sharedBytes()));
        this.routes =
                new RouteSampler(level, options, body.radius(), options.routes().orElse(usual));
        // A route too long to play is refused now, and not when the job is run.
        PlannedRoute longest = Collections.max(routes.found, Comparator.comparingDouble(PlannedRoute::length));
        ScenarioFiles.parse(
                Documents.of(writer.scenario(level.name(), longest), level.file() + " (its longest route)"));
    }

    public static LevelImport read(Path file, ImportOptions options) {
        LevelData level = switch (ending(file)) {
            case "map" -> MovingAiReader.readMap(file, options);
            case "scen" -> MovingAiReader.readProblems(file, options);
            default -> TiledReader.read(file, options);
        };
        return new LevelImport(level, options);
    }

    static String ending(Path file) {
        String name = file.toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Every other route is for testing. The keys are names such as {@code train-001}. */
    public Map<String, ObjectNode> scenarios(Part part) {
        Map<String, ObjectNode> scenarios = new LinkedHashMap<>();
        int count = routes.found.size();
        for (int i = 0; i < count; i++) {
            if (part == (count >= FEWEST_TO_SPLIT && i % 2 == 1 ? Part.TEST : Part.TRAIN)) {
                String key = String.format(Locale.ROOT, "%s-%03d", Json.nameOf(part), scenarios.size() + 1);
                scenarios.put(key, writer.scenario(level.name() + "-" + key, routes.found.get(i)));
            }
        }
        return scenarios;
    }

    /** What was understood, as rows of a topic and a line. */
    public List<List<String>> summary() {
        List<List<String>> rows = new ArrayList<>();
        level.sources().forEach(source -> rows.add(List.of(rows.isEmpty() ? "Collision" : "", source)));
        rows.add(List.of("Obstacles", writer.obstacleCounts()));
        rows.add(List.of("Axes", axes()));
        rows.add(List.of(
                "Body",
                "radius " + Json.digits(body.radius()) + ", maxSpeed " + Json.digits(body.maxSpeed())
                        + ", maxAcceleration " + Json.digits(body.maxAcceleration()) + ", at a time step of "
                        + Json.digits(options.timeStep()) + " s"));
        rows.add(List.of("Routes", String.join(", ", routes.origins) + (options.plan() ? "; planned" : "")));
        int pickups = level.markers(Marker.Role.PICKUP).size();
        if (pickups > 0) {
            rows.add(List.of("Pick-ups", pickups + " from named objects"));
        }
        return rows;
    }

    /** Tells the user what was left out or moved. */
    public void warn() {
        routes.warnings.forEach(warning -> FileWarnings.warn(level.file(), level.file() + ":", warning));
    }

    String axes() {
        return level.units()
                + (options.yDown() ? "; y points down, as in the level" : "; the level's (x, y) is (x, -y) here");
    }
}
