package dev.steertune.steering.internal.avoidance;

import java.util.Arrays;

/**
 * Constraints {@code normal . point <= limit}, and the best point of a disc round the origin that meets them. They are
 * taken in turn: when one cuts off the best point so far, the new best lies on its line (Seidel's algorithm).
 */
final class HalfPlanes {
    /** Lines at a smaller sine than this are parallel. */
    static final double PARALLEL = 1e-7;

    /** Enough for a dozen neighbours in a corner, so that the arrays seldom grow. */
    private static final int FIRST_CAPACITY = 24;

    /** The share of the disc's radius by which rounding may break a constraint. */
    private static final double TOLERANCE = 1e-9;

    double[] normalX = new double[FIRST_CAPACITY];
    double[] normalY = new double[FIRST_CAPACITY];
    double[] limit = new double[FIRST_CAPACITY];
    int count;

    // The best point.
    double x;
    double y;

    /** The normal must be a unit vector. */
    void add(double nx, double ny, double most) {
        if (count == limit.length) {
            normalX = Arrays.copyOf(normalX, 2 * count);
            normalY = Arrays.copyOf(normalY, 2 * count);
            limit = Arrays.copyOf(limit, 2 * count);
        }
        normalX[count] = nx;
        normalY[count] = ny;
        limit[count] = most;
        count++;
    }

    /** How far the best point lies on the wrong side of a line. */
    double violation(int i) {
        return normalX[i] * x + normalY[i] * y - limit[i];
    }

    /** Finds the point nearest to a goal, and returns how many of the constraints, in their order, could be met. */
    int solve(double radius, double goalX, double goalY) {
        double squared = goalX * goalX + goalY * goalY;
        double share = squared > radius * radius ? radius / Math.sqrt(squared) : 1;
        x = goalX * share;
        y = goalY * share;
        for (int i = 0; i < count; i++) {
            if (violation(i) > TOLERANCE * radius && !solveOnLine(i, radius, goalX, goalY)) {
                return i;
            }
        }
        return count;
    }

    private boolean solveOnLine(int line, double radius, double goalX, double goalY) {
        double nx = normalX[line];
        double ny = normalY[line];
        double offset = limit[line];
        if (offset < -radius) {
            return false;
        }
        // The line's points are offset (nx, ny) + t (-ny, nx), and those from low to high are allowed.
        double high = Math.sqrt(Math.abs(radius * radius - offset * offset));
        double low = -high;
        for (int i = 0; i < line; i++) {
            double slope = normalY[i] * nx - normalX[i] * ny;
            double room = limit[i] - offset * (normalX[i] * nx + normalY[i] * ny);
            if (high * slope > room + TOLERANCE * radius) {
                if (low * slope > room + TOLERANCE * radius) {
                    return false;
                }
                high = slope > 0 ? room / slope : high;
            }
            if (slope < 0 && low * slope > room + TOLERANCE * radius) {
                low = room / slope;
            }
        }
        double best = goalY * nx - goalX * ny;
        double t = best < low ? low : best > high ? high : best;
        x = offset * nx - t * ny;
        y = offset * ny + t * nx;
        return true;
    }
}
