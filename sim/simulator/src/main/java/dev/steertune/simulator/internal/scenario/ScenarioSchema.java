package dev.steertune.simulator.internal.scenario;

import static dev.steertune.simulator.internal.scenario.ShapeReader.POINT;
import static dev.steertune.simulator.internal.scenario.ShapeReader.WAYPOINTS;
import static dev.steertune.simulator.spi.document.Schema.FLAG;
import static dev.steertune.simulator.spi.document.Schema.NAME;
import static dev.steertune.simulator.spi.document.Schema.NON_NEGATIVE;
import static dev.steertune.simulator.spi.document.Schema.NUMBER;
import static dev.steertune.simulator.spi.document.Schema.POSITIVE;
import static dev.steertune.simulator.spi.document.Schema.choice;
import static dev.steertune.simulator.spi.document.Schema.constant;
import static dev.steertune.simulator.spi.document.Schema.list;
import static dev.steertune.simulator.spi.document.Schema.record;
import static dev.steertune.simulator.spi.document.Schema.some;
import static dev.steertune.simulator.spi.document.Schema.whole;

import dev.steertune.simulator.internal.controller.ControllerSchema;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.scenario.LocomotionSpec;
import dev.steertune.simulator.spi.scenario.RepeatMode;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.Tuning;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Declares the keys of a scenario file, for its readers and for editors. */
public final class ScenarioSchema {
    static final int MAX_AGENTS = 200_000;

    private static final Schema RING = list(POINT, 3);

    static final Schema MOTION = record().must(
                    "waypoints", WAYPOINTS, "The points that it goes through, from its own place.")
            .must("speed", POSITIVE, "In units a second.")
            .may("mode", choice(RepeatMode.class), "What follows the last waypoint; back-and-forth by default.");
    private static final Schema CHANGES = record().may(
                    "motion", MOTION, "Makes it move. The waypoints are for its centre, or else its first point.")
            .may("appear", NON_NEGATIVE, "The time from which it is there.")
            .may("disappear", POSITIVE, "The time from which it is gone, until any later appear.");
    static final Schema CIRCLE = obstacle("circle")
            .must("center", POINT, "[x, y]")
            .must("radius", POSITIVE, "In the game's unit.")
            .and(CHANGES);
    static final Schema WALL = obstacle("wall")
            .must("from", POINT, "[x, y]")
            .must("to", POINT, "[x, y]")
            .and(CHANGES);
    static final Schema POLYGON = obstacle("polygon")
            .must("points", RING, "The outline, of either winding, convex or not.")
            .may("holes", list(RING, 0), "Outlines within which it is not solid.")
            .and(CHANGES);
    static final Schema PICKUP = record().must("at", POINT, "[x, y]")
            .may("radius", NON_NEGATIVE, "0 by default.")
            .may("motion", MOTION, "Makes it move.");

    private static final Schema BODY_KEYS = record().may("radius", POSITIVE, "In the game's unit.")
            .may("maxSpeed", POSITIVE, "In units a second.")
            .may("maxAcceleration", POSITIVE, "In units a second squared.")
            .may(
                    "locomotion",
                    choice(LocomotionSpec.Kind.class),
                    "point-mass by default; turn-and-go moves only forward, and a car turns only while it moves.")
            .may("maxTurnRate", POSITIVE, "In degrees a second, for turn-and-go; 360 by default.")
            .may(
                    "headingSmoothing",
                    NON_NEGATIVE,
                    "The seconds over which a point mass averages its velocity to get its heading.")
            .may("minTurnRadius", POSITIVE, "Of a car's tightest circle; three radii by default.")
            .may("maxReverseSpeed", NON_NEGATIVE, "A car's; half of maxSpeed by default, and 0 for no reverse gear.")
            .may("damping", NON_NEGATIVE, "Per second: each step divides the velocity by 1 + damping dt, as in Box2D.")
            .may("mass", POSITIVE, "Goes with maxForce.")
            .may("maxForce", POSITIVE, "With mass, in place of maxAcceleration.");

    static final Schema SENSOR = record().must(
                    "rays", whole(Tuning.MIN_RAYS, Tuning.MAX_RAYS), "How many rays the game casts round the agent.");

    /** A parameter file may record any part of a body, and with it the agent's rays. */
    public static final Schema TUNED_BODY =
            BODY_KEYS.may("rays", whole(Tuning.MIN_RAYS, Tuning.MAX_RAYS), "The rays of its sensor.");

    public static final Schema BODY = BODY_KEYS
            .requiring("radius", "maxSpeed")
            .with("oneOf", List.of(Schema.ANY.requiring("maxAcceleration"), Schema.ANY.requiring("maxForce")))
            .with("if", Schema.ANY.requiring("maxForce"))
            .with("then", Schema.ANY.requiring("mass"));

    static final Schema SPAWN = record().must("min", POINT, "The corner with the lower x and y.")
            .must("max", POINT, "The opposite corner.");
    static final Schema NOISE = record().may("position", NON_NEGATIVE, "The most by which the start is moved.")
            .may("heading", NON_NEGATIVE, "The most degrees by which the heading is turned.");

    static final Schema AGENT = record().may("group", NAME, "Chooses its controller in the parameter file.")
            .may("count", whole(1, MAX_AGENTS), "How many such agents; more than one need a spawn.")
            .may("start", POINT, "[x, y]")
            .may("spawn", SPAWN, "A box to start anywhere in, in place of start.")
            .may("heading", NUMBER, "In degrees anticlockwise from +x; towards the goal by default.")
            .may("noise", NOISE, "Varies the start with the seed.")
            .must("body", BODY, "Its size and limits in the game. They are never tuned.")
            .may("threat", NAME, "The group that it flees, evades or hides from.")
            .may(
                    "controller",
                    Schema.defined("ownController", () -> ControllerSchema.written(BuiltinSteeringTypes.INSTANCE)),
                    "A fixed controller, for an opponent or a background agent.")
            .may("scored", FLAG, "Whether its task and metrics count; by default unless it has a controller.")
            .may("sensor", SENSOR, "Makes it perceive still obstacles only as the hits of rays.")
            .may("allowContact", FLAG, "Whether touching its own group is counted, but is no failure.")
            .may("sight", TaskType.SIGHT, "With route and catch: it patrols until it sees its prey.")
            .and(TaskType.SCHEMA)
            .with("oneOf", List.of(Schema.ANY.requiring("start"), Schema.ANY.requiring("spawn")));

    public static final Schema FILE = Schema.file("A steertune scenario", ScenarioReader.FORMAT)
            .may("name", NAME, "The file's name by default.")
            .may("yDown", FLAG, "Whether pictures draw y pointing down, as on a screen. It changes no result.")
            .may("timeStep", POSITIVE, "The seconds of one step; 0.05 by default.")
            .may("timeLimit", POSITIVE, "In seconds; 30 by default.")
            .may(
                    "decisionInterval",
                    POSITIVE,
                    "The seconds for which a controller's output is held; one step by default.")
            .may("stuckAfter", POSITIVE, "The episode ends after this many seconds without progress.")
            .may(
                    "onCollision",
                    choice(ScenarioSpec.OnCollision.class),
                    "Slide along what is hit, stop the episode, or pass through.")
            .may(
                    "obstacles",
                    Schema.when(
                            Schema.TEXT,
                            Schema.TEXT,
                            some(
                                    Schema.defined(
                                            "obstacle",
                                            () -> Schema.byType(new TreeMap<>(
                                                    Map.of("circle", CIRCLE, "wall", WALL, "polygon", POLYGON)))),
                                    0)),
                    "Circles, walls and polygons, or the path of a file with that list.")
            .may("pickups", some(Schema.defined("pickup", () -> PICKUP), 0), "Taken when a scored agent touches them.")
            .may("scorePickups", FLAG, "Whether pick-ups beside the task raise the score, and so are worth a detour.")
            .must(
                    "agents",
                    some(Schema.defined("agent", () -> AGENT), 1),
                    "Each with a body, a place and at most one task.");

    private ScenarioSchema() {}

    private static Schema obstacle(String type) {
        return record().must("type", constant(type), "");
    }
}
