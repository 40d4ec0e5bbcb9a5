package dev.steertune.steering.crowd;

import dev.steertune.steering.internal.geometry.Capsule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measures the strip between two agents: whether the level leaves them room to pass, and if not, where it is narrow. */
final class PassingClearance {
    /** The shapes on one side. Places are along the line from the first agent to the second, and to its left. */
    private static final class StripSide {
        @Nullable
        Capsule nearest;

        double room;

        // Where that shape comes nearest to the line.
        double along;
        double left;

        // How far along the line the shapes reach.
        double first;
        double last;

        void clear(double width) {
            nearest = null;
            room = width;
            first = Double.POSITIVE_INFINITY;
            last = Double.NEGATIVE_INFINITY;
        }
    }

    // How far each would have to back out; negative for one that has not gone in yet.
    double ownDepth;
    double otherDepth;

    private final StripSide leftSide = new StripSide();
    private final StripSide rightSide = new StripSide();
    private final List<Capsule> shapes = new ArrayList<>();
    private double length;
    private double alongX;
    private double alongY;
    private double width;

    /** Whether the way between two agents gets narrower than a width. It means nothing if a wall parts them. */
    boolean lieBetween(CrowdAgent agent, Mover other, double needed) {
        length = agent.distanceTo(other.x, other.y);
        alongX = (other.x - agent.x) / length;
        alongY = (other.y - agent.y) / length;
        width = needed;
        leftSide.clear(needed);
        rightSide.clear(needed);
        agent.crowd.geometry.findAlong(agent.x, agent.y, other.x, other.y, needed, shapes);
        for (int i = 0; i < shapes.size(); i++) {
            Capsule shape = shapes.get(i);
            double fromAlong = (shape.fromX - agent.x) * alongX + (shape.fromY - agent.y) * alongY;
            double fromLeft = (shape.fromY - agent.y) * alongX - (shape.fromX - agent.x) * alongY;
            double toAlong = (shape.toX - agent.x) * alongX + (shape.toY - agent.y) * alongY;
            double toLeft = (shape.toY - agent.y) * alongX - (shape.toX - agent.x) * alongY;
            if (fromAlong <= toAlong) {
                measure(shape, fromAlong, fromLeft, toAlong, toLeft);
            } else {
                measure(shape, toAlong, toLeft, fromAlong, fromLeft);
            }
        }
        ownDepth = -Math.max(leftSide.first, rightSide.first);
        otherDepth = Math.min(leftSide.last, rightSide.last) - length;
        return Math.min(gapAcross(agent, leftSide, rightSide), gapAcross(agent, rightSide, leftSide)) < needed;
    }

    private void measure(Capsule shape, double start, double startLeft, double end, double endLeft) {
        if (end < 0 || start > length) {
            return;
        }
        double slope = end > start ? (endLeft - startLeft) / (end - start) : 0;
        double enters = start < 0 ? startLeft - slope * start : startLeft;
        double leaves = end > length ? endLeft - slope * (end - length) : endLeft;
        boolean atStart = Math.abs(enters) < Math.abs(leaves);
        double left = atStart ? enters : leaves;
        double room = Math.abs(left) - shape.radius;
        StripSide side = left > 0 ? leftSide : rightSide;
        if (room < width) {
            side.first = Math.min(side.first, start);
            side.last = Math.max(side.last, end);
        }
        if (room < side.room) {
            side.nearest = shape;
            side.room = room;
            side.along = atStart ? Math.max(start, 0) : Math.min(end, length);
            side.left = left;
        }
    }

    private double gapAcross(CrowdAgent agent, StripSide from, StripSide to) {
        Capsule own = from.nearest;
        Capsule opposite = to.nearest;
        if (own == null || opposite == null) {
            return Double.POSITIVE_INFINITY;
        }
        double x = agent.x + from.along * alongX - from.left * alongY;
        double y = agent.y + from.along * alongY + from.left * alongX;
        return opposite.gap(x, y) - own.radius;
    }
}
