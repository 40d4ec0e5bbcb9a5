package dev.steertune.simulator.internal.generate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.internal.scenario.ScenarioReader;
import dev.steertune.simulator.internal.scenario.ScenarioSchema;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.simulator.spi.path.ShortestPaths;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.Body;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes seeded scenarios for a job's entry such as {@code {generate: obstacle-field, count: 20, seed: 1}}. */
public final class ScenarioGenerator {
    /** A scenario is kept only if an agent this many times as wide could reach every waypoint and pick-up. */
    private static final double ROOM_TO_SPARE = 1.2;

    /** The time limit, as a multiple of the time for the shortest way at full speed. */
    private static final double TIME_ALLOWED = 3;

    private static final int MAX_COUNT = 10_000;

    public static final Schema SCHEMA = Schema.record()
            .must("generate", Schema.choice(GeneratorKind.class), "The kind of scenario to make.")
            .may("count", Schema.whole(1, MAX_COUNT), "How many; 10 by default.")
            .may("seed", Schema.INTEGER, "Give training and test different ones.")
            .may("difficulty", Schema.between(0, 1), "0.5 by default.")
            .may("body", ScenarioSchema.BODY, "The layout scales with its radius.")
            .may("timeStep", Schema.POSITIVE, "The seconds of one step; 0.05 by default.")
            .may("onCollision", Schema.choice(ScenarioSpec.OnCollision.class), "slide by default.")
            .may("plan", Schema.FLAG, "Whether a path planner leads the agent.");

    private final Node entry;
    private final GeneratorKind kind;
    private final long seed;
    private final double difficulty;
    private final JsonNode bodyJson;
    private final Body body;

    private ScenarioGenerator(Node entry) {
        this.entry = entry.allowKeys(SCHEMA.keys());
        kind = entry.get("generate").choice(GeneratorKind.class);
        seed = entry.get("seed").or(1L, node -> node.whole(Long.MIN_VALUE, Long.MAX_VALUE));
        difficulty = entry.get("difficulty")
                .or(0.5, node -> node.number(value -> value >= 0 && value <= 1, "give a number from 0 to 1"));
        Node given = entry.has("body")
                ? entry.get("body")
                : Documents.of(
                        Json.object().put("radius", 0.25).put("maxSpeed", 2).put("maxAcceleration", 6), "body");
        body = ScenarioReader.body(given);
        bodyJson = given.toJson();
    }

    public static List<Supplier<List<Node>>> expand(Node entry) {
        ScenarioGenerator generator = new ScenarioGenerator(entry);
        return IntStream.rangeClosed(
                        1,
                        entry.get("count")
                                .or(10L, node -> node.whole(1, MAX_COUNT))
                                .intValue())
                .<Supplier<List<Node>>>mapToObj(number -> () -> List.of(generator.scenario(number)))
                .toList();
    }

    private Node scenario(int number) {
        String name = Json.nameOf(kind) + "-" + seed + "-" + number;
        long stream = Seeds.derive(seed, Json.nameOf(kind), number);
        for (int attempt = 0; ; attempt++) {
            RandomLayout layout = new RandomLayout(Seeds.derive(stream, "attempt", attempt));
            kind.draw(layout, difficulty);
            OptionalDouble length = shortestTour(layout);
            if (length.isPresent()) {
                return Documents.of(json(name, layout, length.getAsDouble()), entry.label() + " (" + name + ")");
            }
        }
    }

    /** The way through every stop from left to right, which is how each layout runs; empty if one is out of reach. */
    private static OptionalDouble shortestTour(RandomLayout layout) {
        ShortestPaths planner = new ShortestPaths(layout.obstacles, ROOM_TO_SPARE);
        List<Point> stops = layout.stops().stream()
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        double length = 0;
        for (int i = 1; i < stops.size(); i++) {
            List<Point> path = planner.path(stops.get(i - 1), stops.get(i)).orElse(List.of());
            if (path.isEmpty()) {
                return OptionalDouble.empty();
            }
            for (int k = 1; k < path.size(); k++) {
                length += path.get(k - 1).distanceTo(path.get(k));
            }
        }
        return OptionalDouble.of(length);
    }

    private ObjectNode json(String name, RandomLayout layout, double length) {
        ObjectNode scenario = Json.object().put("format", ScenarioReader.FORMAT).put("name", name);
        scenario.put("timeStep", entry.get("timeStep").or(0.05, Node::positive));
        double starts = layout.stops().size() * body.maxSpeed() / body.maxAcceleration();
        scenario.put("timeLimit", Math.ceil(TIME_ALLOWED * (length * body.radius() / body.maxSpeed() + starts)));
        scenario.put(
                "onCollision",
                Json.nameOf(entry.get("onCollision")
                        .or(ScenarioSpec.OnCollision.SLIDE, node -> node.choice(ScenarioSpec.OnCollision.class))));
        ArrayNode obstacles = scenario.putArray("obstacles");
        for (Obstacle obstacle : layout.obstacles) {
            if (obstacle instanceof Obstacle.Circle circle) {
                obstacles
                        .addObject()
                        .put("type", "circle")
                        .put("radius", scaled(circle.radius()))
                        .set("center", json(circle.center()));
            } else if (obstacle instanceof Obstacle.Wall wall) {
                obstacles
                        .addObject()
                        .put("type", "wall")
                        .<ObjectNode>set("from", json(wall.from()))
                        .set("to", json(wall.to()));
            }
        }
        ArrayNode pickups = scenario.putArray("pickups");
        layout.pickups.forEach(
                at -> pickups.addObject().put("radius", body.radius()).set("at", json(at)));
        if (!pickups.isEmpty()) {
            scenario.put("scorePickups", true);
        }
        ObjectNode agent = scenario.putArray("agents").addObject().set("start", json(new Point(0, 0)));
        agent.set("body", bodyJson);
        ObjectNode route = agent.putObject("route")
                .put("tolerance", scaled(2))
                .put("plan", entry.get("plan").or(false, Node::bool));
        route.putArray("waypoints")
                .addAll(layout.waypoints.stream().map(this::json).toList());
        kind.populate(new AgentLayout(scenario.withArrayProperty("agents"), body), difficulty);
        return scenario;
    }

    private ArrayNode json(Point point) {
        return Json.array().add(scaled(point.x())).add(scaled(point.y()));
    }

    private double scaled(double radii) {
        return rounded(radii * body.radius());
    }

    static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(6)).doubleValue();
    }
}
