package dev.steertune.steering.internal.geometry;

/** Moves a disc along a line, and finds where it first touches a shape. Reused, so that a step allocates nothing. */
public final class DiscSweep {
    /** A graze that goes no deeper than this share of a radius is rounding, and no touch. */
    public static final double GRAZE = 1e-9;

    private double x;
    private double y;
    private double moveX;
    private double moveY;
    private double radius;
    private double time;
    private double normalX;
    private double normalY;
    private int shape;

    public void start(double x, double y, double moveX, double moveY, double radius) {
        this.x = x;
        this.y = y;
        this.moveX = moveX;
        this.moveY = moveY;
        this.radius = radius;
        forget();
    }

    /** Forgets the touch so far, so that a later one counts too. */
    public void forget() {
        time = 1;
        shape = -1;
    }

    /** The share of the move at which the first touch came; 1 if there was none. */
    public double time() {
        return time;
    }

    /** With {@link #normalY}, the unit vector from the shape towards the disc at the touch. */
    public double normalX() {
        return normalX;
    }

    public double normalY() {
        return normalY;
    }

    /** The handle of the shape that was touched first, or -1. */
    public int shape() {
        return shape;
    }

    /** Whether the disc runs into this circle, and sooner than into anything so far. */
    public boolean hitsCircle(double centreX, double centreY, double size) {
        double dx = x - centreX;
        double dy = y - centreY;
        double closing = -(dx * moveX + dy * moveY);
        if (closing <= 0) {
            return false;
        }
        double reach = radius + size;
        double squared = moveX * moveX + moveY * moveY;
        double miss = dx * moveY - dy * moveX;
        double depth = reach * reach * squared - miss * miss;
        if (depth <= 2 * GRAZE * radius * reach * squared
                || closing * closing <= GRAZE * GRAZE * reach * reach * squared) {
            return false;
        }
        double entry = Math.max(0, (closing - Math.sqrt(depth)) / squared);
        return touch(entry, dx + moveX * entry, dy + moveY * entry);
    }

    /** Whether the disc runs into this capsule, and sooner than into anything so far. */
    public boolean hits(Capsule capsule) {
        boolean hit = hitsCircle(capsule.fromX, capsule.fromY, capsule.radius);
        if (!capsule.isCircle()) {
            hit = hitsSide(capsule) || hit;
            hit = hitsCircle(capsule.toX, capsule.toY, capsule.radius) || hit;
        }
        if (hit) {
            shape = capsule.shape;
        }
        return hit;
    }

    /** False for a circle that is further off than the move is long. */
    boolean mayReach(double centreX, double centreY, double size) {
        double within = radius + size + Math.abs(moveX) + Math.abs(moveY);
        return (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY) <= within * within;
    }

    /** The next leaf that the disc may reach before the first touch so far. */
    int nextCandidate(BoxTree tree, int after) {
        return tree.nextAlong(after, x, y, moveX * time, moveY * time, radius);
    }

    private boolean hitsSide(Capsule capsule) {
        double alongX = capsule.toX - capsule.fromX;
        double alongY = capsule.toY - capsule.fromY;
        double dx = x - capsule.fromX;
        double dy = y - capsule.fromY;
        // Heights above the line, here and at the end of the move, times the capsule's length.
        double height = alongX * dy - alongY * dx;
        double facing = height < 0 ? -1 : 1;
        double closing = facing * (alongY * moveX - alongX * moveY);
        if (closing <= 0) {
            return false;
        }
        double squared = alongX * alongX + alongY * alongY;
        double reach = (radius + capsule.radius) * Math.sqrt(squared);
        if (closing <= GRAZE * reach) {
            return false;
        }
        double entry = Math.max(0, (facing * height - reach) / closing);
        double at = (dx + moveX * entry) * alongX + (dy + moveY * entry) * alongY;
        // A ray has no round end to catch a vertex, so it gets a little more edge.
        double beyond = radius > 0 ? 0 : GRAZE * squared;
        return at >= -beyond && at <= squared + beyond && touch(entry, -alongY * facing, alongX * facing);
    }

    private boolean touch(double entry, double awayX, double awayY) {
        if (entry >= time) {
            return false;
        }
        double length = Plane2D.length(awayX, awayY);
        time = entry;
        normalX = length > 0 ? awayX / length : 0;
        normalY = length > 0 ? awayY / length : 0;
        return true;
    }
}
