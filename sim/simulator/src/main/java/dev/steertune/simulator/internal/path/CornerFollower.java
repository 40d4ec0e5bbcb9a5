package dev.steertune.simulator.internal.path;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.steering.Waypoints;

/** Follows a shortest path for one agent, corner by corner. */
public final class CornerFollower {
    /** How many waypoints an agent is shown, the target included. */
    private static final int SHOWN = 4;

    /** A corner is cut early only with room to spare, in the agent's widths, so that the cut does not graze it. */
    private static final double SHORTCUT_WIDTH = 1.5;

    /** The path counts as lost only when even this share of the agent could not get straight to its waypoint. */
    private static final double THIN = 0.25;

    private final NearbyShapes near;
    private final double radius;
    private ShortestPathTree tree;
    private int corner;
    private double fromX;
    private double fromY;

    public CornerFollower(NearbyShapes near, double radius, ShortestPathTree tree, double x, double y) {
        this.near = near;
        this.radius = radius;
        this.tree = tree;
        planTo(tree, x, y);
    }

    /** Plans afresh. Where there is no way, the agent is sent straight at the goal. */
    public void planTo(ShortestPathTree goal, double x, double y) {
        tree = goal;
        corner = Math.max(ShortestPathTree.GOAL, goal.firstFrom(x, y, near));
        fromX = x;
        fromY = y;
    }

    /** Moves on past the corners that the agent has reached, gone by or can cut. */
    public void advance(double x, double y) {
        while (corner != ShortestPathTree.GOAL && isBehind(x, y)) {
            fromX = waypoint().x();
            fromY = waypoint().y();
            corner = tree.after(corner);
        }
    }

    /** Plans again if the agent has been pushed out of sight of its waypoint. */
    public void recover(double x, double y) {
        if (!tree.sees(x, y, corner, THIN, near)) {
            planTo(tree, x, y);
        }
    }

    private boolean isBehind(double x, double y) {
        Point here = waypoint();
        int following = tree.after(corner);
        Point next = tree.waypoint(following);
        double dx = x - here.x();
        double dy = y - here.y();
        boolean passed = dx * (next.x() - here.x()) + dy * (next.y() - here.y()) > 0;
        return dx * dx + dy * dy <= radius * radius / 4
                || tree.sees(x, y, following, passed ? 1 : SHORTCUT_WIDTH, near);
    }

    public Point waypoint() {
        return tree.waypoint(corner);
    }

    public double distanceLeft(double x, double y) {
        return Segments.length(waypoint().x() - x, waypoint().y() - y) + tree.distanceLeft(corner);
    }

    public double distanceFromLeg(double x, double y) {
        return Segments.distance(
                fromX - x, fromY - y, waypoint().x() - x, waypoint().y() - y);
    }

    /** Writes the current leg and the waypoints after it, relative to the agent. */
    public void show(double x, double y, Waypoints path) {
        path.add((float) (fromX - x), (float) (fromY - y));
        for (int at = corner; ; at = tree.after(at)) {
            Point waypoint = tree.waypoint(at);
            path.add((float) (waypoint.x() - x), (float) (waypoint.y() - y));
            if (at == ShortestPathTree.GOAL || path.count() > SHOWN) {
                return;
            }
        }
    }
}
