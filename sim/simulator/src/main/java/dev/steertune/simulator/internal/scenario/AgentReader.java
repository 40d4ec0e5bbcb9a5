package dev.steertune.simulator.internal.scenario;

import dev.steertune.simulator.internal.controller.ControllerReader;
import dev.steertune.simulator.internal.controller.MinRangeWarning;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.LocomotionSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.Spawn;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Tuning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads one entry of a scenario's {@code agents}. */
final class AgentReader {

    /** Discs dropped at random jam at 55% of an area, and the last ones take long to place well before that. */
    private static final double MAX_PACKING = 0.4;

    private AgentReader() {}

    static AgentSpec read(Node node, boolean hasPickups) {
        node.allowKeys(ScenarioSchema.AGENT.keys());
        Body body = body(node.get("body"));
        int count = node.get("count")
                .or(1L, given -> given.whole(1, ScenarioSchema.MAX_AGENTS))
                .intValue();
        Optional<ControllerSpec> controller =
                node.get("controller").optional(given -> ControllerReader.spec(given, BuiltinSteeringTypes.INSTANCE));
        MinRangeWarning.check(node.get("controller").get("combiner"), body);
        boolean scored = node.get("scored").or(controller.isEmpty(), Node::bool);
        TaskSpec task = TaskType.readFrom(node, body, hasPickups, scored);
        if (task instanceof TaskSpec.Escort escort
                && !escort.slots().isEmpty()
                && escort.slots().size() != count) {
            throw node.get("escort")
                    .get("slots")
                    .error("has " + escort.slots().size() + " entries, and count is " + count
                            + "; give one for each agent");
        }
        return new AgentSpec(
                node.get("group").or(AgentSpec.DEFAULT_GROUP, Node::text),
                count,
                spawn(node, count, body),
                body,
                locomotion(node.get("body"), body),
                node.get("body").get("damping").or(0.0, ShapeReader::gap),
                node.get("sensor").or(0, AgentReader::rays),
                node.get("allowContact").or(false, Node::bool),
                task,
                node.get("threat").optional(Node::text),
                controller,
                scored);
    }

    private static int rays(Node sensor) {
        return (int) sensor.allowKeys(ScenarioSchema.SENSOR.keys()).get("rays").whole(Tuning.MIN_RAYS, Tuning.MAX_RAYS);
    }

    static Body body(Node node) {
        if (!node.isMap()) {
            throw node.invalid("give one such as {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}");
        }
        node.allowKeys(ScenarioSchema.BODY.keys());
        boolean byForce = node.has("maxForce");
        if (byForce && node.has("maxAcceleration")) {
            throw node.get("maxForce")
                    .error("and maxAcceleration cannot both be set; give maxAcceleration, or mass and maxForce");
        }
        double mass = byForce || node.has("mass") ? ShapeReader.size(node.get("mass")) : 1;
        return new Body(
                ShapeReader.size(node.get("radius")),
                ShapeReader.size(node.get("maxSpeed")),
                byForce
                        ? ShapeReader.size(node.get("maxForce")) / mass
                        : ShapeReader.size(node.get("maxAcceleration")));
    }

    static LocomotionSpec locomotion(Node body, Body limits) {
        LocomotionSpec.Kind kind = body.get("locomotion")
                .or(LocomotionSpec.Kind.POINT_MASS, given -> given.choice(LocomotionSpec.Kind.class));
        double maxTurnRate = body.get("maxTurnRate").or(360.0, ShapeReader::size);
        double headingSmoothing = body.get("headingSmoothing").or(0.0, Node::nonNegative);
        for (String key : List.of("minTurnRadius", "maxReverseSpeed")) {
            if (kind != LocomotionSpec.Kind.CAR && body.has(key)) {
                throw body.get(key).error("is only for a car; add locomotion: car, or remove it");
            }
        }
        return switch (kind) {
            case CAR -> car(body, limits);
            case POINT_MASS -> {
                if (body.get("maxTurnRate").isPresent()) {
                    body.get("maxTurnRate")
                            .warn(
                                    "does not slow a point mass, which turns at once; add locomotion: turn-and-go, or remove it");
                }
                yield new LocomotionSpec.PointMass(headingSmoothing, maxTurnRate);
            }
            case TURN_AND_GO -> {
                if (headingSmoothing > 0) {
                    throw body.get("headingSmoothing")
                            .invalid("a turn-and-go body moves along its heading, so lower maxTurnRate instead");
                }
                yield new LocomotionSpec.TurnAndGo(maxTurnRate);
            }
        };
    }

    private static LocomotionSpec car(Node body, Body limits) {
        for (String key : List.of("maxTurnRate", "headingSmoothing")) {
            if (body.has(key)) {
                throw body.get(key).error("is not for a car, which turns by its minTurnRadius; remove it");
            }
        }
        double turnRadius = body.get("minTurnRadius").or(3 * limits.radius(), ShapeReader::size);
        return new LocomotionSpec.Car(
                turnRadius,
                body.get("maxReverseSpeed").or(limits.maxSpeed() / 2, ShapeReader::gap),
                Math.toDegrees(limits.maxSpeed() / 2 / turnRadius));
    }

    private static Spawn spawn(Node agent, int count, Body body) {
        Node region = agent.get("spawn").allowKeys(ScenarioSchema.SPAWN.keys());
        if (region.isPresent() && agent.has("start")) {
            throw region.error("and start cannot both be set; remove one");
        }
        if (count > 1 && !region.isPresent()) {
            throw agent.get("count")
                    .invalid("several agents need a region, so replace start by spawn: {min: [x, y], max: [x, y]}");
        }
        Point min = ShapeReader.point(region.isPresent() ? region.get("min") : agent.get("start"));
        Point max = region.isPresent() ? ShapeReader.point(region.get("max")) : min;
        if (min.x() > max.x() || min.y() > max.y()) {
            throw region.error("has min above max; give the corner with the lower x and y as min");
        }
        double area = (max.x() - min.x() + 2 * body.radius()) * (max.y() - min.y() + 2 * body.radius());
        if (count > 1 && count * Math.PI * body.radius() * body.radius() > MAX_PACKING * area) {
            throw region.error("is too small for " + count + " agents; enlarge it or lower the count");
        }
        Node noise = agent.get("noise").allowKeys(ScenarioSchema.NOISE.keys());
        return new Spawn(
                min,
                max,
                agent.get("heading").or(OptionalDouble.empty(), given -> OptionalDouble.of(given.number())),
                noise.get("position").or(0.0, ShapeReader::gap),
                noise.get("heading").or(0.0, Node::nonNegative));
    }
}
