package dev.steertune.simulator.internal.geometry;

import dev.steertune.steering.Discs;
import java.util.Arrays;

/**
 * The static shapes near a point, for one thread. It searches a little wider than it is asked to, so that an
 * agent's next few steps are served from the same short list.
 */
public final class NearbyShapes {
    private static final double LEAD = 0.8;

    private final StaticObstacles obstacles;
    private final double slack;
    private final DiscSweep sweep = new DiscSweep();

    private double centreX;
    private double centreY;
    private double covered = -1;

    private double[] x = new double[64];
    private double[] y = new double[64];
    private double[] radius = new double[64];
    private int[] owner = new int[64];
    private int circles;
    private Capsule[] capsules = new Capsule[64];
    private int capsuleCount;

    /** Takes the distance by which to search wider: a few steps for a lone agent, and none for many in turn. */
    public NearbyShapes(StaticObstacles obstacles, double slack) {
        this.obstacles = obstacles;
        this.slack = slack;
    }

    /** Makes this hold at least every shape whose surface is within reach of a point. */
    public void cover(double atX, double atY, double reach) {
        if (!covers(atX, atY, reach)) {
            search(atX, atY, reach + slack);
        }
    }

    /** The same for a point on the move along a unit vector: searching ahead of it makes the list last twice as long. */
    public void cover(double atX, double atY, double reach, double aheadX, double aheadY) {
        if (!covers(atX, atY, reach)) {
            search(atX + LEAD * slack * aheadX, atY + LEAD * slack * aheadY, reach + slack);
        }
    }

    private boolean covers(double atX, double atY, double reach) {
        double spare = covered - reach;
        double dx = atX - centreX;
        double dy = atY - centreY;
        return spare >= 0 && dx * dx + dy * dy <= spare * spare;
    }

    private void search(double atX, double atY, double reach) {
        centreX = atX;
        centreY = atY;
        covered = reach;
        circles = 0;
        capsuleCount = 0;
        obstacles.find(atX, atY, reach, this);
    }

    /** Shows an agent the small circles within reach of its centre, which must be covered. */
    public void showCircles(double atX, double atY, double reach, Discs seen) {
        seen.addNear(x, y, radius, circles, atX, atY, reach);
    }

    public int capsuleCount() {
        return capsuleCount;
    }

    public Capsule capsule(int i) {
        return capsules[i];
    }

    /** Circles and capsules alike; the circles come first. */
    public int shapeCount() {
        return circles + capsuleCount;
    }

    /** Writes the shapes within reach of a point, which must be covered, and returns how many there are. */
    public int select(double atX, double atY, double reach, int[] shapes) {
        int count = 0;
        for (int i = 0; i < circles; i++) {
            shapes[count] = i;
            count += Segments.oneIfWithin(x[i] - atX, y[i] - atY, reach + radius[i]);
        }
        for (int i = 0; i < capsuleCount; i++) {
            if (capsules[i].gap(atX, atY) <= reach) {
                shapes[count++] = circles + i;
            }
        }
        return count;
    }

    /** The index of the obstacle that a shape belongs to. */
    public int owner(int shape) {
        return shape < circles ? owner[shape] : capsules[shape - circles].owner();
    }

    public double gap(int shape, double atX, double atY) {
        return shape < circles
                ? Segments.length(x[shape] - atX, y[shape] - atY) - radius[shape]
                : capsules[shape - circles].gap(atX, atY);
    }

    public boolean isHit(int shape, DiscSweep moving) {
        return shape < circles
                ? moving.hitsCircle(x[shape], y[shape], radius[shape])
                : moving.hits(capsules[shape - circles]);
    }

    /** The distance from a point to the nearest surface, or the cap if that is nearer. */
    public double leastGap(double atX, double atY, double cap) {
        cover(atX, atY, cap);
        double least = cap;
        for (int shape = 0; shape < shapeCount(); shape++) {
            least = Math.min(least, gap(shape, atX, atY));
        }
        return least;
    }

    /** The index of an obstacle that a disc overlaps or lies within, or -1. Touching is no overlap. */
    public int obstacleAt(double atX, double atY, double size) {
        cover(atX, atY, size);
        for (int shape = 0; shape < shapeCount(); shape++) {
            if (gap(shape, atX, atY) < size * (1 - 1e-6)) {
                return owner(shape);
            }
        }
        return obstacles.polygonAt(atX, atY);
    }

    /** Whether a disc can travel from one point to another. It searches piece by piece, and stops at the first hit. */
    public boolean isClear(double fromX, double fromY, double toX, double toY, double size) {
        double length = Segments.length(toX - fromX, toY - fromY);
        int pieces = (int) Math.min(1000, length / (2 * Math.max(obstacles.spacing(), size))) + 1;
        sweep.start(fromX, fromY, toX - fromX, toY - fromY, size);
        for (int piece = 0; piece < pieces; piece++) {
            double middle = (piece + 0.5) / pieces;
            cover(fromX + middle * (toX - fromX), fromY + middle * (toY - fromY), length / (2 * pieces) + size);
            for (int shape = 0; shape < shapeCount(); shape++) {
                if (isHit(shape, sweep)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds the circles in this index range that are within the search. */
    void addCircles(double[] xs, double[] ys, double[] radii, int[] owners, int from, int to) {
        if (circles + to - from > x.length) {
            int capacity = 2 * (circles + to - from);
            x = Arrays.copyOf(x, capacity);
            y = Arrays.copyOf(y, capacity);
            radius = Arrays.copyOf(radius, capacity);
            owner = Arrays.copyOf(owner, capacity);
        }
        int at = circles;
        for (int i = from; i < to; i++) {
            x[at] = xs[i];
            y[at] = ys[i];
            radius[at] = radii[i];
            owner[at] = owners[i];
            at += Segments.oneIfWithin(xs[i] - centreX, ys[i] - centreY, covered + radii[i]);
        }
        circles = at;
    }

    void add(Capsule capsule) {
        if (capsuleCount == capsules.length) {
            capsules = Arrays.copyOf(capsules, 4 * capsuleCount);
        }
        capsules[capsuleCount++] = capsule;
    }
}
