package dev.steertune.simulator.internal.scenario;

import static dev.steertune.simulator.internal.scenario.ShapeReader.POINT;
import static dev.steertune.simulator.internal.scenario.ShapeReader.WAYPOINTS;
import static dev.steertune.simulator.spi.document.Schema.FLAG;
import static dev.steertune.simulator.spi.document.Schema.NAME;
import static dev.steertune.simulator.spi.document.Schema.NON_NEGATIVE;
import static dev.steertune.simulator.spi.document.Schema.POSITIVE;
import static dev.steertune.simulator.spi.document.Schema.record;

import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.scenario.RepeatMode;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Body;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The tasks as a scenario file writes them: each has a key of its own name, a schema and a reader. */
@SuppressWarnings("ImmutableEnumChecker") // A Schema is immutable.
enum TaskType {
    ROUTE(
            "The task of reaching waypoints.",
            record().must("waypoints", WAYPOINTS, "The points to reach in order.")
                    .may("tolerance", POSITIVE, "How near counts as reached; a radius by default.")
                    .may("mode", Schema.choice(RepeatMode.class), "What follows the last waypoint.")
                    .may("laps", Schema.whole(1, TaskType.MAX_LAPS), "How many rounds.")
                    .may("plan", FLAG, "Whether a path planner leads it between the waypoints.")
                    .may("leave", FLAG, "Whether it leaves the world at the end.")
                    .may("stop", FLAG, "Whether it is done only when at rest at the last waypoint.")) {
        @Override
        TaskSpec read(Node node, Body body) {
            int laps =
                    node.get("laps").or(1L, given -> given.whole(1, MAX_LAPS)).intValue();
            RepeatMode mode = node.get("mode")
                    .or(laps > 1 ? RepeatMode.LAPS : RepeatMode.OPEN, given -> given.choice(RepeatMode.class));
            if (mode == RepeatMode.OPEN && laps > 1) {
                throw node.get("laps").invalid("an open route is run once, so remove this or give mode: laps");
            }
            if (mode == RepeatMode.LAPS
                    && laps > 1
                    && node.get("waypoints").items().size() < 2) {
                throw node.get("laps")
                        .invalid("a lap needs two waypoints or more; add one, or give mode: back-and-forth");
            }
            return new TaskSpec.Route(
                    ShapeReader.points(node.get("waypoints"), 1),
                    node.get("tolerance").or(body.radius(), ShapeReader::size),
                    mode,
                    laps,
                    node.get("plan").or(false, Node::bool),
                    node.get("leave").or(false, Node::bool),
                    node.get("stop").or(false, Node::bool));
        }
    },
    HOLD(
            "The task of keeping a post. The agent may step aside, and must be back at the end.",
            record().must("at", POINT, "[x, y]")
                    .may("tolerance", POSITIVE, "How near counts as there; a radius by default.")) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Hold(
                    ShapeReader.point(node.get("at")), node.get("tolerance").or(body.radius(), ShapeReader::size));
        }
    },
    COLLECT(
            "The task of taking every pick-up.",
            orEmpty(record().may("plan", FLAG, "Whether it finds a path to each."))) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Collect(node.get("plan").or(false, Node::bool));
        }
    },
    REST(
            "The task of stopping at a place.",
            record().must("at", POINT, "[x, y]")
                    .may("tolerance", POSITIVE, "How near counts as there; a radius by default.")
                    .may("hold", NON_NEGATIVE, "The seconds to stand still; 0.5 by default.")) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Rest(
                    ShapeReader.point(node.get("at")),
                    node.get("tolerance").or(body.radius(), ShapeReader::size),
                    node.get("hold").or(0.5, Node::nonNegative));
        }
    },
    CATCH(
            "The task of touching every agent of a group.",
            record().must("group", NAME, "The prey.")
                    .may("plan", FLAG, "Whether it finds a path to the prey.")
                    .may(
                            "share",
                            POSITIVE.with("maximum", 1),
                            "Makes its group a horde, of which this share has to get to the prey.")) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Catch(
                    node.get("group").text(),
                    node.get("plan").or(false, Node::bool),
                    node.get("share")
                            .or(
                                    OptionalDouble.empty(),
                                    given -> OptionalDouble.of(given.number(
                                            value -> value > 0 && value <= 1, "give a number above 0, up to 1"))));
        }
    },
    SURVIVE("The task of not being caught.", orEmpty(record())) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Survive();
        }
    },
    FLOCK(
            "The task of moving together with its group.",
            orEmpty(record().may("spacing", POSITIVE, "The gap to keep between neighbours; two radii by default.")
                    .may("waypoints", WAYPOINTS, "The points for the flock's centre to reach in order.")
                    .may("tolerance", POSITIVE, "How near counts as reached."))) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Flock(
                    node.get("spacing").or(2 * body.radius(), ShapeReader::size),
                    node.get("waypoints").or(List.of(), list -> ShapeReader.points(list, 1)),
                    node.get("tolerance").or(4 * body.reach(), ShapeReader::size));
        }
    },
    TAG(
            "The task of playing tag.",
            orEmpty(record().may("pause", NON_NEGATIVE, "The seconds that a tagged agent waits; 2 by default."))) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Tag(node.get("pause").or(2.0, Node::nonNegative));
        }
    },
    ESCORT(
            "The task of staying near a group.",
            record().must("group", NAME, "The group to stay near.")
                    .may("distance", POSITIVE, "How near, between centres.")
                    .may("minDistance", NON_NEGATIVE, "How near is too near, between centres.")
                    .may("plan", FLAG, "Whether it finds a path to the leader.")
                    .may(
                            "slots",
                            WAYPOINTS,
                            "A formation: [ahead, left] of the leader, for each agent of this entry.")) {
        @Override
        TaskSpec read(Node node, Body body) {
            for (String key : List.of("distance", "minDistance")) {
                if (node.has("slots") && node.has(key)) {
                    throw node.get(key).error("and slots cannot both be set; remove one");
                }
            }
            double least = node.get("minDistance").or(0.0, ShapeReader::gap);
            double distance = node.get("distance").or(least + 4 * body.reach(), ShapeReader::size);
            if (least >= distance) {
                throw node.get("minDistance").invalid("give less than distance, which is " + Json.digits(distance));
            }
            return new TaskSpec.Escort(
                    node.get("group").text(),
                    least,
                    distance,
                    node.get("plan").or(false, Node::bool),
                    node.get("slots").or(List.of(), list -> ShapeReader.points(list, 1)));
        }
    };

    static final Schema SIGHT = record().must("range", POSITIVE, "How far it sees.")
            .may("angle", POSITIVE.with("maximum", 360), "The whole width of its view, in degrees; 360 by default.");

    /** The keys that the tasks add to an agent's entry. */
    static final Schema SCHEMA = Stream.of(values())
            .map(type -> record().may(type.key(), type.schema, type.meaning))
            .reduce(record(), Schema::and);

    private static final int MAX_LAPS = 10_000;

    private final String meaning;
    private final Schema schema;

    TaskType(String meaning, Schema schema) {
        this.meaning = meaning;
        this.schema = schema;
    }

    /** Reads the value under this task's key. Its keys have been checked. */
    abstract TaskSpec read(Node node, Body body);

    /** The task in an agent's entry, or the default one. Only a scored agent can take pick-ups. */
    static TaskSpec readFrom(Node agent, Body body, boolean hasPickups, boolean scored) {
        List<TaskType> given =
                Stream.of(values()).filter(type -> agent.has(type.key())).toList();
        boolean patrols = given.equals(List.of(ROUTE, CATCH));
        if (agent.has("sight")) {
            if (!patrols) {
                throw agent.get("sight")
                        .error("goes with a route and a catch, and no other task; give both, or remove it");
            }
            return patrol(agent, body);
        }
        if (given.size() > 1) {
            throw agent.get(given.get(1).key())
                    .error("is a second task after " + given.get(0).key() + "; keep one"
                            + (patrols ? ", or add sight: {range: 10} to patrol until it sees the prey" : ""));
        }
        TaskType type = given.isEmpty() ? (hasPickups && scored ? COLLECT : SURVIVE) : given.get(0);
        if (type == COLLECT && !hasPickups) {
            throw agent.get(type.key()).error("has nothing to collect; add pickups to the scenario");
        }
        return type.readIn(agent, body);
    }

    private static TaskSpec patrol(Node agent, Body body) {
        Node sight = agent.get("sight").allowKeys(SIGHT.keys());
        if (agent.get("catch").has("share")) {
            throw agent.get("catch").get("share").error("and sight cannot both be set; remove one");
        }
        return new TaskSpec.Patrol(
                (TaskSpec.Route) ROUTE.readIn(agent, body),
                (TaskSpec.Catch) CATCH.readIn(agent, body),
                ShapeReader.size(sight.get("range")),
                sight.get("angle")
                        .or(
                                360.0,
                                given -> given.number(
                                        value -> value > 0 && value <= 360, "give degrees above 0, up to 360")));
    }

    private TaskSpec readIn(Node agent, Body body) {
        return read(agent.get(key()).allowKeys(schema.keys()), body);
    }

    private String key() {
        return Json.nameOf(this);
    }

    /** Lets the key stand with no value. */
    private static Schema orEmpty(Schema task) {
        return task.with("type", List.of("object", "null"));
    }
}
