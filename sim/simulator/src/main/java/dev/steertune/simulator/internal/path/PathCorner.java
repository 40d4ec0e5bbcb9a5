package dev.steertune.simulator.internal.path;

import dev.steertune.simulator.spi.scenario.Point;

/**
 * A place where a shortest path may turn: a vertex of a polygon drawn round an obstacle that is widened by the agent.
 *
 * @param tight where the agent just clears the obstacle
 * @param roomy the same turn with space to spare, as far as there is any; what an agent is told to steer for
 * @param slant the sine of the most by which a path through it may lean off the tangent
 */
record PathCorner(Point tight, Point roomy, double outX, double outY, double slant) {
    /** Only a line that merely brushes the obstacle here can be part of a shortest path. */
    boolean isTangentTo(double dx, double dy) {
        double lean = dx * outX + dy * outY;
        return lean * lean <= slant * slant * (dx * dx + dy * dy);
    }

    /** 1 or -1 for a point that is well outside or inside the lines that brush the obstacle here, and otherwise 0. */
    int sideOf(double x, double y) {
        double dx = x - tight.x();
        double dy = y - tight.y();
        double lean = dx * outX + dy * outY;
        return lean * lean <= 1.001 * slant * slant * (dx * dx + dy * dy) ? 0 : lean > 0 ? 1 : -1;
    }
}
