package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.Plane2D;
import java.util.ArrayList;
import java.util.List;

/** A box of the level: split in two halves, or a leaf with a visibility graph. Both are worked out on first use. */
final class NavCell {
    final int id;
    final double left;
    final double bottom;
    final double right;
    final double top;

    /** Whether {@link #split} is known. */
    boolean examined;

    boolean split;

    /** The level's version at which {@link #split} was last checked against its changes. */
    int checkedVersion = -1;

    /** The id of the left or lower half, once it has been made. The other half has the next id. */
    int firstHalf = NavNode.NO_CELL;

    /** Whether the fields below are valid. */
    boolean built;

    /** All that a body can touch while its centre is in the box. */
    final List<Capsule> capsules = new ArrayList<>();

    final List<NavNode> nodes = new ArrayList<>();

    /** Where each node's links begin in {@link #linkTo} and {@link #linkCost}. */
    int[] firstLink = new int[0];

    int[] linkTo = new int[0];
    double[] linkCost = new double[0];

    NavCell(int id, double left, double bottom, double right, double top) {
        this.id = id;
        this.left = left;
        this.bottom = bottom;
        this.right = right;
        this.top = top;
    }

    /** Whether a disc can go straight between two points of this cell. */
    boolean isClear(double x1, double y1, double x2, double y2, double radius) {
        for (int i = 0; i < capsules.size(); i++) {
            if (capsules.get(i).blocks(x1, y1, x2, y2, radius)) {
                return false;
            }
        }
        return true;
    }

    boolean touches(double minX, double minY, double maxX, double maxY) {
        return left <= maxX && right >= minX && bottom <= maxY && top >= minY;
    }

    double distanceTo(double x, double y) {
        return Plane2D.length(Math.max(0, Math.max(left - x, x - right)), Math.max(0, Math.max(bottom - y, y - top)));
    }
}
