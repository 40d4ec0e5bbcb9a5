package dev.steertune.steering;

import dev.steertune.steering.internal.navigation.PathBuffer;
import dev.steertune.steering.internal.navigation.PathFinder;
import dev.steertune.steering.internal.navigation.PathStatus;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.Arrays;

/** Path queries for the simulator and the importers, for one radius and one thread. */
@Internal
@JavaOnly
public final class LevelPaths {
    private final PathFinder finder;
    private final PathBuffer path = new PathBuffer();
    private final double radius;

    public LevelPaths(Level level, double radius) {
        finder = level.newPathFinder();
        this.radius = radius;
    }

    /** The points {x, y} of a nearly shortest path, with both ends; none if there is no path. */
    public double[][] path(double fromX, double fromY, double toX, double toY) {
        boolean found = finder.findPath(radius, fromX, fromY, toX, toY, 0, path) == PathStatus.FOUND;
        double[][] points = new double[found ? path.count() : 0][];
        Arrays.setAll(points, i -> new double[] {path.tightX(i), path.tightY(i)});
        return points;
    }

    /** Quick once all that is connected to the first point has been searched. */
    public boolean areConnected(double fromX, double fromY, double toX, double toY) {
        return finder.areConnected(radius, fromX, fromY, toX, toY);
    }
}
