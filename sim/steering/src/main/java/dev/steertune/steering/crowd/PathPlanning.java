package dev.steertune.steering.crowd;

import dev.steertune.steering.Level;
import dev.steertune.steering.internal.navigation.PathBuffer;
import dev.steertune.steering.internal.navigation.PathFinder;
import dev.steertune.steering.internal.navigation.PathStatus;

/** A crowd's path queries. They prefer gaps with room to spare, since steering cannot thread one of the body's own width. */
final class PathPlanning {
    /** Paths are for a body this much wider, unless that has no way. */
    static final double MARGIN = 1.1;

    final PathFinder finder;

    /** For paths that are read at once. */
    final PathBuffer scratch = new PathBuffer();

    private final PathBuffer candidate = new PathBuffer();

    PathPlanning(Level level) {
        finder = level.newPathFinder();
    }

    /** Leaves the path as it was if the answer is pending. */
    PathStatus findPath(
            double radius, double fromX, double fromY, double toX, double toY, double tolerance, PathBuffer out) {
        PathStatus status = finder.findPath(MARGIN * radius, fromX, fromY, toX, toY, tolerance, candidate);
        if (status == PathStatus.FOUND) {
            out.copyFrom(candidate);
        } else if (status == PathStatus.PARTIAL) {
            status = finder.findPath(radius, fromX, fromY, toX, toY, tolerance, out);
        }
        return status;
    }
}
