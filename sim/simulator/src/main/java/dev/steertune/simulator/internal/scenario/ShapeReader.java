package dev.steertune.simulator.internal.scenario;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Pickup;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.RepeatMode;
import dev.steertune.simulator.spi.scenario.ScriptedMotion;
import dev.steertune.simulator.spi.scenario.ShapeChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the geometry of a scenario file. */
public final class ShapeReader {
    /** Keeps every length, and its square, finite as a float. */
    private static final double LARGEST = 1e9;

    private static final List<String> TYPES = List.of("circle", "wall", "polygon");

    static final Schema POINT =
            Schema.defined("point", () -> Schema.list(Schema.NUMBER, 2).with("maxItems", 2));
    static final Schema WAYPOINTS = Schema.list(POINT, 1);

    private ShapeReader() {}

    static Obstacle obstacle(Node node) {
        if (!node.get("type").isPresent()) {
            node.allowKeys(ScenarioSchema.CIRCLE
                    .and(ScenarioSchema.WALL)
                    .and(ScenarioSchema.POLYGON)
                    .keys());
        }
        return switch (node.get("type").choice(TYPES)) {
            case "circle" -> {
                node.allowKeys(ScenarioSchema.CIRCLE.keys());
                yield new Obstacle.Circle(
                        point(node.get("center")),
                        size(node.get("radius")),
                        isTimed(node) ? Optional.empty() : motion(node));
            }
            case "wall" -> {
                node.allowKeys(ScenarioSchema.WALL.keys());
                yield new Obstacle.Wall(point(node.get("from")), point(node.get("to")));
            }
            default -> {
                node.allowKeys(ScenarioSchema.POLYGON.keys());
                List<List<Point>> holes = node.get("holes").items().stream()
                        .map(hole -> points(hole, 3))
                        .toList();
                yield new Obstacle.Polygon(points(node.get("points"), 3), holes);
            }
        };
    }

    /** A circle that only moves is not among them: agents perceive it as a mover, with its velocity. */
    static List<ShapeChange> changes(Node obstacles) {
        List<ShapeChange> changes = new ArrayList<>();
        List<Node> items = obstacles.items();
        for (int i = 0; i < items.size(); i++) {
            Node node = items.get(i);
            if (isTimed(node) || (node.has("motion") && !node.has("center"))) {
                double appear = node.get("appear").or(0.0, Node::nonNegative);
                double disappear = node.get("disappear").or(Double.POSITIVE_INFINITY, Node::positive);
                if (appear == disappear) {
                    throw node.get("disappear").invalid("give another time than appear");
                }
                changes.add(new ShapeChange(i, motion(node), appear, disappear));
            }
        }
        return changes;
    }

    private static boolean isTimed(Node obstacle) {
        return obstacle.has("appear") || obstacle.has("disappear");
    }

    static Pickup pickup(Node node) {
        node.allowKeys(ScenarioSchema.PICKUP.keys());
        return new Pickup(point(node.get("at")), node.get("radius").or(0.0, ShapeReader::gap), motion(node));
    }

    static Point point(Node node) {
        List<Node> numbers = node.items();
        if (!node.isList() || numbers.size() != 2) {
            String hint = numbers.size() == 3 ? " on the ground plane, " : numbers.size() > 3 ? ", " : "";
            throw node.invalid("give a point as [x, y]"
                    + (hint.isEmpty() ? "" : hint + "with a decimal point and not a comma in each number"));
        }
        return new Point(coordinate(numbers.get(0)), coordinate(numbers.get(1)));
    }

    static List<Point> points(Node node, int least) {
        if (!node.isList()
                || node.items().size() < least
                || !(node.items().get(0).isList() || node.items().get(0).isMap())) {
            throw node.invalid(
                    "give a list of at least " + least + (least == 1 ? " point" : " points") + ", as in [[x, y], ...]");
        }
        return node.items().stream().map(ShapeReader::point).toList();
    }

    /** A length, a speed or the like that is above zero. */
    public static double size(Node node) {
        node.positive();
        return node.number(value -> value >= 1 / LARGEST && value <= LARGEST, "give a number from 1e-9 to 1e9");
    }

    /** A length that may be zero. */
    static double gap(Node node) {
        return node.nonNegative() == 0 ? 0 : size(node);
    }

    private static double coordinate(Node node) {
        node.number();
        return node.number(value -> Math.abs(value) <= 1000 * LARGEST, "give a number from -1e12 to 1e12");
    }

    private static Optional<ScriptedMotion> motion(Node owner) {
        return owner.get("motion").optional(node -> {
            node.allowKeys(ScenarioSchema.MOTION.keys());
            RepeatMode mode = node.get("mode").or(RepeatMode.BACK_AND_FORTH, given -> given.choice(RepeatMode.class));
            return new ScriptedMotion(points(node.get("waypoints"), 1), size(node.get("speed")), mode);
        });
    }
}
