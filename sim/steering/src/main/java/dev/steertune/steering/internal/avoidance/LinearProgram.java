package dev.steertune.steering.internal.avoidance;

/**
 * Chooses a velocity under hard and soft half-planes. If the soft ones cannot all be met, it keeps their largest
 * violation least, as in section 5.3 of van den Berg, Guy, Lin and Manocha, "Reciprocal n-Body Collision Avoidance".
 */
final class LinearProgram {
    /** A goal this many radii away stands for a direction. */
    private static final double FAR = 1e6;

    final HalfPlanes planes = new HalfPlanes();

    private final HalfPlanes bisectors = new HalfPlanes();
    private int hard;

    void clear() {
        planes.count = 0;
        hard = 0;
    }

    /** Makes all that have been added so far hard. */
    void harden() {
        hard = planes.count;
    }

    /** Leaves the result in {@link #planes}; false if not even the hard ones can be met. */
    boolean solve(double radius, double goalX, double goalY) {
        int met = planes.solve(radius, goalX, goalY);
        if (met < hard) {
            return false;
        }
        double worst = 0;
        for (int i = met; i < planes.count; i++) {
            if (planes.violation(i) > worst) {
                reduceViolation(i, radius);
                worst = planes.violation(i);
            }
        }
        return true;
    }

    /** Goes as far into one half-plane as it can without violating an earlier one by more. */
    private void reduceViolation(int line, double radius) {
        bisectors.count = 0;
        for (int i = 0; i < hard; i++) {
            bisectors.add(planes.normalX[i], planes.normalY[i], planes.limit[i]);
        }
        for (int i = hard; i < line; i++) {
            double nx = planes.normalX[i] - planes.normalX[line];
            double ny = planes.normalY[i] - planes.normalY[line];
            double length = Math.sqrt(nx * nx + ny * ny);
            if (length > HalfPlanes.PARALLEL) {
                bisectors.add(nx / length, ny / length, (planes.limit[i] - planes.limit[line]) / length);
            }
        }
        double far = FAR * radius;
        // Only rounding can make this fail, and then the point stays.
        if (bisectors.solve(radius, -far * planes.normalX[line], -far * planes.normalY[line]) == bisectors.count) {
            planes.x = bisectors.x;
            planes.y = bisectors.y;
        }
    }
}
