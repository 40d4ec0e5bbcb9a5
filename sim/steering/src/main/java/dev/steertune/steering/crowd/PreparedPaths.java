package dev.steertune.steering.crowd;

import dev.steertune.steering.Level;
import dev.steertune.steering.internal.navigation.PathStatus;
import dev.steertune.steering.internal.navigation.SearchTree;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.ArrayList;
import java.util.List;

/** Searches that every episode of a scenario would repeat, made once. Threads may share it once all are added. */
@Internal
@JavaOnly
public final class PreparedPaths {
    private final List<SearchTree> trees = new ArrayList<>();
    private final Level level;

    public PreparedPaths(Level level) {
        this.level = level;
    }

    /**
     * Prepares the way to a goal, and tells whether a body can come within the tolerance of it.
     *
     * @param nearby whether agents set out from near the start too, which takes a search several times as long
     */
    public boolean add(
            double radius, double fromX, double fromY, double toX, double toY, double tolerance, boolean nearby) {
        PathPlanning planning = new PathPlanning(level);
        SearchTree tree = planning.finder.prepareGoal(PathPlanning.MARGIN * radius, fromX, fromY, toX, toY, nearby);
        trees.add(tree);
        planning.finder.share(tree);
        return planning.findPath(radius, fromX, fromY, toX, toY, tolerance, planning.scratch) == PathStatus.FOUND;
    }

    /** The handle of a shape that a disc overlaps or lies in, or -1. */
    public int shapeAt(double x, double y, double radius) {
        return level.geometry().obstacleAt(x, y, radius);
    }

    /** Lets a crowd on the same level read its paths off these searches. */
    public void shareWith(Crowd crowd) {
        PathPlanning planning = new PathPlanning(level);
        trees.forEach(planning.finder::share);
        crowd.usePlanning(planning);
    }
}
