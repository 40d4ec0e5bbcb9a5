package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.Plane2D;

/** A place where a path may turn: a corner beside an obstacle, a portal between two cells, or an end of the path. */
final class NavNode {
    static final int NO_CELL = -1;

    /** Unique in its graph; -1 for an end of a path. */
    int id = -1;

    double x;
    double y;

    /** The same corner with room to spare, as far as there is any. */
    double roomyX;

    double roomyY;

    /** For a corner, the unit vector away from its obstacle; otherwise zero. */
    double outX;

    double outY;

    /** The sine of the most by which a shortest path through a corner can lean off its tangent. */
    double slant;

    // Its cell and its index there; a portal has two. Cells are given by id, as GDScript never frees a cycle.
    int cell = NO_CELL;
    int index;
    int otherCell = NO_CELL;
    int otherIndex;

    void place(double atX, double atY) {
        x = atX;
        y = atY;
        roomyX = atX;
        roomyY = atY;
    }

    boolean isCorner() {
        return slant > 0;
    }

    /** Whether a line through this node in some direction can be part of a shortest path. */
    boolean allows(double dx, double dy) {
        double lean = dx * outX + dy * outY;
        return lean * lean <= slant * slant * (dx * dx + dy * dy);
    }

    double distanceTo(double toX, double toY) {
        return Plane2D.length(toX - x, toY - y);
    }

    boolean precedes(NavNode other) {
        return Plane2D.precedes(x, y, other.x, other.y);
    }
}
