package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.NearShapes;
import dev.steertune.steering.internal.geometry.Plane2D;
import java.util.Arrays;

/**
 * Draws polygons round the circles and convex vertices near a cell, a body's radius away. Where another shape is near,
 * the polygon gets a side that faces it, so that no gap is closed that the body fits through.
 */
final class OffsetPolygons {
    /** The cosine of half of the least angle that is worth dividing: about 128 corners for a whole circle. */
    private static final double FINEST = 0.9997;

    /** Ends that are closer than this many radii are one vertex. */
    private static final double SAME_VERTEX = 1e-5;

    /** The sine of an angle that is only rounding. */
    private static final double NO_ANGLE = 1e-6;

    private static final int STRIDE = 9;

    private final NearShapes near;
    private final double radius;

    /** For each corner: the points where its two sides touch the arc, its own place, its normal and its slant. */
    private double[] corners = new double[16 * STRIDE];

    private int count;

    // The current arc: its centre, the obstacle's radius there, and the polygon's.
    private double centreX;
    private double centreY;
    private double size;
    private double reach;

    OffsetPolygons(NearShapes near, double radius) {
        this.near = near;
        this.radius = radius;
    }

    /** Finds the corners whose sides may reach into a cell. Some lie outside it, or too near to other shapes. */
    void trace(NavCell cell) {
        count = 0;
        for (int i = 0; i < cell.capsules.size(); i++) {
            Capsule capsule = cell.capsules.get(i);
            size = capsule.radius;
            reach = size + Clearances.OFFSET * radius;
            centreX = capsule.fromX;
            centreY = capsule.fromY;
            if (capsule.isCircle()) {
                addArc(cell, 1, 0, -1, 0);
                addArc(cell, -1, 0, 1, 0);
            } else {
                addVertex(cell, capsule.toX - centreX, capsule.toY - centreY, true);
                centreX = capsule.toX;
                centreY = capsule.toY;
                addVertex(cell, capsule.fromX - centreX, capsule.fromY - centreY, capsule.twoSided);
            }
        }
    }

    int count() {
        return count;
    }

    /** With {@link #y}: a corner's place for part 2, and the far ends of its two sides for parts 0 and 1. */
    double x(int corner, int part) {
        return corners[STRIDE * corner + 2 * part];
    }

    double y(int corner, int part) {
        return corners[STRIDE * corner + 2 * part + 1];
    }

    NavNode node(int corner) {
        NavNode node = new NavNode();
        node.place(x(corner, 2), y(corner, 2));
        node.outX = corners[STRIDE * corner + 6];
        node.outY = corners[STRIDE * corner + 7];
        node.slant = corners[STRIDE * corner + 8];
        return node;
    }

    /** Adds the arc from the left of an edge that leaves the centre to the next edge anticlockwise, if there is room. */
    private void addVertex(NavCell cell, double edgeX, double edgeY, boolean leftIsOpen) {
        if (cell.distanceTo(centreX, centreY) > reach + Clearances.ROUNDING * radius) {
            return;
        }
        double nextX = edgeX;
        double nextY = edgeY;
        boolean alone = true;
        for (int i = 0; i < cell.capsules.size(); i++) {
            Capsule other = cell.capsules.get(i);
            int direction = isCentre(other.fromX, other.fromY) ? 1 : isCentre(other.toX, other.toY) ? -1 : 0;
            if (direction == 0) {
                continue;
            }
            double x = direction * (other.toX - other.fromX);
            double y = direction * (other.toY - other.fromY);
            double turn = edgeX * y - edgeY * x;
            if (turn > 0 || (turn == 0 && edgeX * x + edgeY * y < 0)) {
                return;
            }
            if (turn < 0 && (alone || x * nextY - y * nextX > 0)) {
                alone = false;
                nextX = x;
                nextY = y;
            }
        }
        if (leftIsOpen || alone) {
            double length = Plane2D.length(edgeX, edgeY);
            double nextLength = Plane2D.length(nextX, nextY);
            addArc(cell, -edgeY / length, edgeX / length, nextY / nextLength, -nextX / nextLength);
        }
    }

    private boolean isCentre(double x, double y) {
        return Math.abs(x - centreX) + Math.abs(y - centreY) <= SAME_VERTEX * radius;
    }

    /** Adds the corners for at most half a turn anticlockwise between two normals. */
    private void addArc(NavCell cell, double fromX, double fromY, double toX, double toY) {
        boolean acute = fromX * toX + fromY * toY > 0;
        double outX = acute ? fromX + toX : toY - fromY;
        double outY = acute ? fromY + toY : fromX - toX;
        double length = Plane2D.length(outX, outY);
        outX /= length;
        outY /= length;
        double cos = outX * fromX + outY * fromY;
        double sin = Math.abs(fromX * outY - fromY * outX);
        if (acute && cell.distanceTo(centreX + outX * reach / cos, centreY + outY * reach / cos) > reach * sin / cos) {
            return;
        }
        if (cos < FINEST && cos * (reach + Clearances.ROUNDING * radius) < reach) {
            addArc(cell, fromX, fromY, outX, outY);
            addArc(cell, outX, outY, toX, toY);
            return;
        }
        double x = centreX + outX * reach / cos;
        double y = centreY + outY * reach / cos;
        double standOff = reach / cos - reach;
        near.cover(x, y, 2 * (radius + standOff + reach * sin / cos));
        if (divideAtGap(cell, fromX, fromY, toX, toY, 2 * (Clearances.OFFSET * radius + standOff))) {
            return;
        }
        int at = STRIDE * count;
        if (at == corners.length) {
            corners = Arrays.copyOf(corners, 2 * at);
        }
        corners[at] = centreX + fromX * reach;
        corners[at + 1] = centreY + fromY * reach;
        corners[at + 2] = centreX + toX * reach;
        corners[at + 3] = centreY + toY * reach;
        corners[at + 4] = x;
        corners[at + 5] = y;
        corners[at + 6] = outX;
        corners[at + 7] = outY;
        corners[at + 8] = sin + 1e-3;
        count++;
    }

    /** Divides an arc where it faces the narrowest gap that the body fits through, if any is below a width. */
    private boolean divideAtGap(NavCell cell, double fromX, double fromY, double toX, double toY, double width) {
        double narrowest = width;
        double facingX = 0;
        double facingY = 0;
        for (int i = 0; i < near.count(); i++) {
            Capsule other = near.get(i);
            double share = other.nearestShare(centreX, centreY);
            double x = other.fromX - centreX + share * (other.toX - other.fromX);
            double y = other.fromY - centreY + share * (other.toY - other.fromY);
            if (fromX * y - fromY * x > 0 && x * toY - y * toX > 0) {
                double distance = Plane2D.length(x, y);
                double gap = distance - size - other.radius;
                x /= distance;
                y /= distance;
                boolean narrower = gap < narrowest || (gap == narrowest && Plane2D.precedes(x, y, facingX, facingY));
                if (narrower && gap > 2 * radius && Math.min(fromX * y - fromY * x, x * toY - y * toX) > NO_ANGLE) {
                    narrowest = gap;
                    facingX = x;
                    facingY = y;
                }
            }
        }
        if (narrowest == width) {
            return false;
        }
        addArc(cell, fromX, fromY, facingX, facingY);
        addArc(cell, facingX, facingY, toX, toY);
        return true;
    }
}
