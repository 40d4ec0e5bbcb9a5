package dev.steertune.steering.internal.geometry;

/** A piece of a level's outline: a straight edge, whose radius is 0, or a circle, whose two ends are its centre. */
public final class Capsule {
    /** Going deeper by this share of a squared distance is rounding. */
    private static final double GRAZE = 2e-9;

    public final double fromX;
    public final double fromY;
    public final double toX;
    public final double toY;
    public final double radius;

    /** The handle of its shape; the lowest one, if the edges of several shapes were merged. */
    public final int shape;

    /** Whether both sides are open, as for a wall. Otherwise the right side is solid. */
    public final boolean twoSided;

    /** The distance within which points of this edge count as the same. */
    public final double tolerance;

    public Capsule(
            double fromX,
            double fromY,
            double toX,
            double toY,
            double radius,
            int shape,
            boolean twoSided,
            double tolerance) {
        this.fromX = fromX;
        this.fromY = fromY;
        this.toX = toX;
        this.toY = toY;
        this.radius = radius;
        this.shape = shape;
        this.twoSided = twoSided;
        this.tolerance = tolerance;
    }

    public boolean isCircle() {
        return fromX == toX && fromY == toY;
    }

    /** The distance from a point to the surface, which is negative inside a circle. */
    public double gap(double x, double y) {
        return Math.sqrt(Plane2D.squaredDistance(fromX - x, fromY - y, toX - x, toY - y)) - radius;
    }

    /** Whether the gap to a point is below a distance. */
    public boolean isWithin(double x, double y, double distance) {
        double reach = distance + radius;
        return Plane2D.squaredDistance(fromX - x, fromY - y, toX - x, toY - y) < reach * reach;
    }

    /** Where it is nearest to a point, from 0 at its start to 1 at its end. */
    public double nearestShare(double x, double y) {
        double alongX = toX - fromX;
        double alongY = toY - fromY;
        double toFoot = (x - fromX) * alongX + (y - fromY) * alongY;
        return toFoot <= 0 ? 0 : Math.min(1, toFoot / (alongX * alongX + alongY * alongY));
    }

    /** Whether it stops a disc between two points. A disc that overlaps it at the start may do anything but go deeper. */
    public boolean blocks(double x1, double y1, double x2, double y2, double size) {
        double moveX = x2 - x1;
        double moveY = y2 - y1;
        double fromSide = moveX * (fromY - y1) - moveY * (fromX - x1);
        double toSide = moveX * (toY - y1) - moveY * (toX - x1);
        double reach = (size + radius) * (size + radius);
        // Distances across and along the move are all times its length.
        double squared = moveX * moveX + moveY * moveY;
        double limit = reach * squared;
        if (fromSide * toSide > 0) {
            if (fromSide * fromSide >= limit && toSide * toSide >= limit) {
                return false;
            }
        } else {
            double startSide = (toX - fromX) * (y1 - fromY) - (toY - fromY) * (x1 - fromX);
            double endSide = (toX - fromX) * (y2 - fromY) - (toY - fromY) * (x2 - fromX);
            if (startSide * endSide < 0 || (startSide == 0 && endSide < 0 && !twoSided)) {
                return true;
            }
        }
        double fromAlong = moveX * (fromX - x1) + moveY * (fromY - y1);
        double toAlong = moveX * (toX - x1) + moveY * (toY - y1);
        double behind = fromAlong > toAlong ? -fromAlong : -toAlong;
        double beyond = (fromAlong < toAlong ? fromAlong : toAlong) - squared;
        if ((behind > 0 && behind * behind > limit) || (beyond > 0 && beyond * beyond > limit)) {
            return false;
        }
        double allowed = Plane2D.squaredDistance(fromX - x1, fromY - y1, toX - x1, toY - y1);
        allowed = (allowed < reach ? allowed : reach) * (1 - GRAZE);
        return Plane2D.squaredDistance(x1 - fromX, y1 - fromY, x2 - fromX, y2 - fromY) < allowed
                || Plane2D.squaredDistance(x1 - toX, y1 - toY, x2 - toX, y2 - toY) < allowed
                || Plane2D.squaredDistance(fromX - x2, fromY - y2, toX - x2, toY - y2) < allowed;
    }

    /** Whether it may reach into a box. It never misses, and errs only near the box's corners. */
    public boolean touchesBox(double minX, double minY, double maxX, double maxY) {
        if (left() > maxX || right() < minX || bottom() > maxY || top() < minY) {
            return false;
        }
        if (isCircle()) {
            double dx = Math.max(0, Math.max(minX - fromX, fromX - maxX));
            double dy = Math.max(0, Math.max(minY - fromY, fromY - maxY));
            return dx * dx + dy * dy <= radius * radius;
        }
        double alongX = toX - fromX;
        double alongY = toY - fromY;
        double side = alongX * (minY - fromY + maxY - fromY) - alongY * (minX - fromX + maxX - fromX);
        return Math.abs(side) <= Math.abs(alongX) * (maxY - minY) + Math.abs(alongY) * (maxX - minX);
    }

    public double left() {
        return Math.min(fromX, toX) - radius;
    }

    public double right() {
        return Math.max(fromX, toX) + radius;
    }

    public double bottom() {
        return Math.min(fromY, toY) - radius;
    }

    public double top() {
        return Math.max(fromY, toY) + radius;
    }

    boolean hasSameForm(Capsule other) {
        return fromX == other.fromX
                && fromY == other.fromY
                && toX == other.toX
                && toY == other.toY
                && radius == other.radius
                && twoSided == other.twoSided;
    }
}
