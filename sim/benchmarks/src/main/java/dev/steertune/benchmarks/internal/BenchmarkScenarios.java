package dev.steertune.benchmarks.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.FilePatterns;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.simulation.BuiltinSteeringFactory;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The scenarios and controllers of the benchmarks. Both sides of a comparison get theirs from here. */
final class BenchmarkScenarios {
    /** How far from its centre an agent perceives the surface of another thing, in BARN and in a flock. */
    static final double SIGHT = 1;

    static final double SLOWING_RADIUS = 1;
    static final double RESPONSE_TIME = 0.1;
    static final double AVOID_WEIGHT = 0.2;
    static final double COHESION_WEIGHT = 0.3;

    static final Path BARN = Path.of("../shared/data/barn");

    private static final double BARN_RADIUS = 0.215;
    private static final double BARN_SPEED = 2;
    private static final double BOID_RADIUS = 0.1;
    private static final double BOIDS_PER_AREA = 2.5;
    private static final String BOID = "{radius: " + BOID_RADIUS + ", maxSpeed: 2, maxAcceleration: 6}";

    private BenchmarkScenarios() {}

    /** BARN's training worlds, with any of their top-level keys replaced. */
    static List<PreparedScenario> barn(ObjectNode changes) {
        return FilePatterns.expand(yaml("'" + BARN + "/train/*.json'")).stream()
                .map(file -> ((ObjectNode) Documents.read(file).toJson()).<ObjectNode>setAll(changes))
                .map(json -> PreparedScenario.read(Documents.of(json, "barn")))
                .toList();
    }

    static SteeringFactory arriveAndAvoid() {
        double range = SIGHT - BARN_RADIUS;
        return steeringFactory(
                "{type: blend, responseTime: " + RESPONSE_TIME + "}",
                "{type: separation, falloff: inverse-square, range: " + range + ", weight: " + AVOID_WEIGHT + "}",
                "{type: avoid-collision, margin: 0, braking: 0, horizon: " + range / BARN_SPEED + ", weight: "
                        + AVOID_WEIGHT + "}",
                "{type: arrive, slowingRadius: " + SLOWING_RADIUS + "}");
    }

    /** Boids at one density, however many they are, for so many steps. */
    static PreparedScenario flock(int count, int steps) {
        double side = Math.sqrt(count / BOIDS_PER_AREA);
        return PreparedScenario.read(
                yaml("{timeStep: 0.02, timeLimit: " + steps * 0.02 + ", onCollision: pass, agents: [{count: " + count
                        + ", body: " + BOID + ", spawn: {min: [0, 0], max: [" + side + ", " + side + "]}}]}"));
    }

    static SteeringFactory boids() {
        double range = SIGHT - BOID_RADIUS;
        return steeringFactory(
                "{type: blend, responseTime: " + RESPONSE_TIME + "}",
                "{type: separation, falloff: inverse-square, obstacles: false, range: " + range + ", weight: 4}",
                "{type: alignment, range: " + range + "}",
                "{type: cohesion, range: " + range + ", weight: " + COHESION_WEIGHT + "}");
    }

    /** One agent that runs to and fro through the middle of a square of circles, one to each unit of area. */
    static PreparedScenario forest(int count) {
        ObjectNode json = (ObjectNode)
                yaml("{timeLimit: 100, onCollision: pass, agents: [{start: [0, 0], body: {radius: " + BARN_RADIUS
                                + ", maxSpeed: 2, maxAcceleration: 6}, route: {waypoints: [[14, 1], [-14, -1]], laps: 100}}]}")
                        .toJson();
        ArrayNode obstacles = json.putArray("obstacles");
        int side = (int) Math.ceil(Math.sqrt(count));
        for (int i = 0; i < count; i++) {
            int column = i % side - side / 2;
            int row = i / side - side / 2;
            // The offset depends only on the place, so that every size of forest has the same middle.
            double offset = new SplittableRandom(column * 100_000L + row).nextDouble() * 0.4;
            obstacles
                    .addObject()
                    .put("type", "circle")
                    .put("radius", 0.075)
                    .putArray("center")
                    .add(column + 0.3 + offset)
                    .add(row + 0.7 - offset);
        }
        return PreparedScenario.read(Documents.of(json, "forest"));
    }

    /** A job on the BARN worlds, with no budget. */
    static ObjectNode barnJob() {
        ObjectNode job = Json.object().put("name", "barn").put("seed", 1);
        ObjectNode scenarios = job.putObject("scenarios");
        for (String part : List.of("train", "test")) {
            scenarios.putArray(part).add(BARN.toAbsolutePath() + "/" + part + "/*.json");
        }
        return job;
    }

    /** Five seconds of 300 agents, each on a planned route of its own among 1,296 boxes, one to a square. */
    static ObjectNode forestOfBoxes() {
        int side = 36;
        double square = 4;
        SplittableRandom random = new SplittableRandom(1);
        List<String> boxes = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        for (int i = 0; i < side * side; i++) {
            int column = i % side;
            int row = i / side;
            double x = square * column + random.nextDouble();
            double y = square * row + random.nextDouble();
            double size = random.nextDouble(0.6, 1.4);
            boxes.add("{type: polygon, points: [[%s, %s], [%s, %2$s], [%3$s, %s], [%1$s, %4$s]]}"
                    .formatted(x, y, x + size, y + size));
            gaps.add("[%s, %s]".formatted(square * (column + 0.8), square * (row + 0.8)));
        }
        List<String> agents = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            agents.add(
                    "{start: %s, body: {radius: 0.3, maxSpeed: 2, maxAcceleration: 6}, route: {waypoints: [%s], plan: true}}"
                            .formatted(gaps.get(4 * i), gaps.get(random.nextInt(gaps.size()))));
        }
        return (ObjectNode) yaml("{timeLimit: 5, obstacles: " + boxes + ", agents: " + agents + "}")
                .toJson();
    }

    /** Agents that go round for ever among a circle, a polygon, a moving obstacle and each other. */
    static PreparedScenario carousel() {
        return PreparedScenario.read(yaml("""
                timeLimit: 400000
                obstacles:
                  - {type: circle, center: [4, 0], radius: 1}
                  - {type: polygon, points: [[7, 3], [9, 3], [8, 5]]}
                  - {type: circle, center: [2, 6], radius: 0.5, motion: {waypoints: [[2, 10]], speed: 1}}
                agents:
                  - count: 8
                    spawn: {min: [-4, -4], max: [0, 4]}
                    body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
                    route: {waypoints: [[8, 0], [8, 8], [0, 8], [0, 0]], laps: 10000, tolerance: 1, plan: true}
                """));
    }

    static SteeringFactory steeringFactory(String combiner, String... behaviours) {
        Node file = yaml("controllers: {default: {combiner: " + combiner + ", behaviours: ["
                + String.join(", ", behaviours) + "]}}");
        return new BuiltinSteeringFactory(ParameterFile.read(file, BuiltinSteeringTypes.INSTANCE));
    }

    private static Node yaml(String text) {
        return Documents.parse(text, "benchmark", Path.of(""));
    }
}
