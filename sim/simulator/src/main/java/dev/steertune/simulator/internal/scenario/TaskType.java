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
                    .may("leave", FLAG, "Whether it leaves the world at the end.")) {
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
                    node.get("leave").or(false, Node::bool));
        }
    },
    COLLECT("The task of taking every pick-up.", orEmpty(record())) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Collect();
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
    CATCH("The task of touching every agent of a group.", record().must("group", NAME, "The prey.")) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Catch(node.get("group").text());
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
            record().must("group", NAME, "The group to stay near.").may("distance", POSITIVE, "How near.")) {
        @Override
        TaskSpec read(Node node, Body body) {
            return new TaskSpec.Escort(
                    node.get("group").text(), node.get("distance").or(4 * body.reach(), ShapeReader::size));
        }
    };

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

    /** The task in an agent's entry, or the default one. */
    static TaskSpec readFrom(Node agent, Body body, boolean hasPickups) {
        List<TaskType> given =
                Stream.of(values()).filter(type -> agent.has(type.key())).toList();
        if (given.size() > 1) {
            throw agent.get(given.get(1).key())
                    .error("is a second task after " + given.get(0).key() + "; keep one");
        }
        TaskType type = given.isEmpty() ? (hasPickups ? COLLECT : SURVIVE) : given.get(0);
        Node node = agent.get(type.key());
        if (type == COLLECT && !hasPickups) {
            throw node.error("has nothing to collect; add pickups to the scenario");
        }
        return type.read(node.allowKeys(type.schema.keys()), body);
    }

    private String key() {
        return Json.nameOf(this);
    }

    /** Lets the key stand with no value. */
    private static Schema orEmpty(Schema task) {
        return task.with("type", List.of("object", "null"));
    }
}
