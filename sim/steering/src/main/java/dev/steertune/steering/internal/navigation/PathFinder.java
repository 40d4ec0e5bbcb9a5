package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.Plane2D;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.ArrayList;
import java.util.List;

/**
 * Answers path queries on a level, for one thread. It keeps its latest searches, so the agents that have one goal share
 * the work. A path depends only on the level and the arguments, and never on what was asked before.
 */
public final class PathFinder {
    public static final int UNLIMITED = -1;

    private final NavGraphs graphs;
    private final WorkBudget budget = new WorkBudget();
    private final List<RadiusPathFinder> finders = new ArrayList<>();
    private final PathBuffer measured = new PathBuffer();

    public PathFinder(NavGraphs graphs) {
        this.graphs = graphs;
    }

    /** Sets how much searching may be done until the next call, in nodes expanded. A straight path is free. */
    public void setBudget(int work) {
        budget.left = work == UNLIMITED ? Double.POSITIVE_INFINITY : work;
    }

    /**
     * Writes a path, unless it is {@link PathStatus#PENDING}. The start may overlap a wall. The goal may lie in one, and
     * the path then ends where the body fits.
     */
    public PathStatus findPath(
            double radius, double fromX, double fromY, double toX, double toY, double tolerance, PathBuffer out) {
        requireFinite(fromX, fromY);
        requireFinite(toX, toY);
        if (!finder(radius).findPath(fromX, fromY, toX, toY, out)) {
            return PathStatus.PENDING;
        }
        return shortfall(out, toX, toY) <= tolerance ? PathStatus.FOUND : PathStatus.PARTIAL;
    }

    /** The length of the way to a goal that can be reached within a tolerance, or infinity if it is above a limit. */
    public double distance(
            double radius, double fromX, double fromY, double toX, double toY, double tolerance, double limit) {
        requireFinite(fromX, fromY);
        requireFinite(toX, toY);
        if (Plane2D.length(toX - fromX, toY - fromY) > limit
                || !finder(radius).findShortPath(fromX, fromY, toX, toY, limit, measured)) {
            return Double.POSITIVE_INFINITY;
        }
        double rest = shortfall(measured, toX, toY);
        return rest <= tolerance && measured.length() + rest <= limit
                ? measured.length() + rest
                : Double.POSITIVE_INFINITY;
    }

    /** Whether a body can get from one point where it fits to another. It searches all that is connected to the first. */
    @JavaOnly
    public boolean areConnected(double radius, double fromX, double fromY, double toX, double toY) {
        return finder(radius).areConnected(fromX, fromY, toX, toY);
    }

    /** The way that {@link #distance} last found. */
    public PathBuffer measured() {
        return measured;
    }

    /** Writes one point: the nearest at which a body fits. Returns whether that differs from the given one. */
    public boolean nearestFree(double radius, double x, double y, PathBuffer out) {
        requireFinite(x, y);
        NearestPointSearch nearest = finder(radius).nearest;
        nearest.findFree(x, y);
        out.clear();
        out.add(nearest.x, nearest.y);
        return nearest.x != x || nearest.y != y;
    }

    /** Searches from a goal to a start, and if asked, to most starts near it. The result never changes, and any thread can {@link #share} it. */
    public SearchTree prepareGoal(double radius, double fromX, double fromY, double toX, double toY, boolean nearby) {
        return finder(radius).prepareGoal(fromX, fromY, toX, toY, nearby);
    }

    /** Lets paths be read off a search that was prepared on the same level. They are the same paths as without it. */
    public void share(SearchTree tree) {
        List<SearchTree> shared = finder(tree.radius()).shared;
        if (!shared.contains(tree)) {
            shared.add(tree);
        }
    }

    private RadiusPathFinder finder(double radius) {
        for (int i = 0; i < finders.size(); i++) {
            if (finders.get(i).graph.radius == radius) {
                finders.get(i).graph.update();
                return finders.get(i);
            }
        }
        RadiusPathFinder added = new RadiusPathFinder(graphs.forRadius(radius), budget);
        finders.add(added);
        return added;
    }

    private static double shortfall(PathBuffer path, double x, double y) {
        return Plane2D.length(path.x(path.count() - 1) - x, path.y(path.count() - 1) - y);
    }

    private static void requireFinite(double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("an end of a path is (" + x + ", " + y + "); give finite numbers");
        }
    }
}
