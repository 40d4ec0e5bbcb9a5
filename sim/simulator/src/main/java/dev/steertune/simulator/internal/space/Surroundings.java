package dev.steertune.simulator.internal.space;

import java.util.Arrays;

/**
 * The shapes of a terrain near some point, for one thread. It searches a little wider than it is asked to, so that an
 * agent's next few steps are served from the same short list.
 */
public final class Surroundings {
    private final Terrain terrain;
    private final double slack;
    private final Sweep sweep = new Sweep();

    private double centreX;
    private double centreY;
    private double covered = -1;

    private double[] x = new double[64];
    private double[] y = new double[64];
    private double[] radius = new double[64];
    private int[] owner = new int[64];
    private int circles;
    private Capsule[] capsules = new Capsule[16];
    private int capsuleCount;

    /** Takes the distance by which to search wider: a few steps for a lone agent, and none for many in turn. */
    public Surroundings(Terrain terrain, double slack) {
        this.terrain = terrain;
        this.slack = slack;
    }

    /** Makes this hold at least every shape whose surface is within reach of a point. */
    public void cover(double atX, double atY, double reach) {
        double spare = covered - reach;
        double dx = atX - centreX;
        double dy = atY - centreY;
        if (spare < 0 || dx * dx + dy * dy > spare * spare) {
            centreX = atX;
            centreY = atY;
            covered = reach + slack;
            circles = 0;
            capsuleCount = 0;
            terrain.find(atX, atY, covered, this);
        }
    }

    public int circleCount() {
        return circles;
    }

    public double x(int circle) {
        return x[circle];
    }

    public double y(int circle) {
        return y[circle];
    }

    public double radius(int circle) {
        return radius[circle];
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

    /** The index of the obstacle that a shape belongs to. */
    public int owner(int shape) {
        return shape < circles ? owner[shape] : capsules[shape - circles].owner();
    }

    public double gap(int shape, double atX, double atY) {
        return shape < circles
                ? Segments.length(x[shape] - atX, y[shape] - atY) - radius[shape]
                : capsules[shape - circles].gap(atX, atY);
    }

    public boolean isHit(int shape, Sweep moving) {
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
        return terrain.polygonAt(atX, atY);
    }

    /** Whether a disc can travel from one point to another. It searches piece by piece, and stops at the first hit. */
    public boolean isClear(double fromX, double fromY, double toX, double toY, double size) {
        double length = Segments.length(toX - fromX, toY - fromY);
        int pieces = (int) Math.min(1000, length / (2 * Math.max(terrain.spacing(), size))) + 1;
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

    void add(double circleX, double circleY, double size, int obstacle) {
        if (circles == x.length) {
            x = Arrays.copyOf(x, 4 * circles);
            y = Arrays.copyOf(y, 4 * circles);
            radius = Arrays.copyOf(radius, 4 * circles);
            owner = Arrays.copyOf(owner, 4 * circles);
        }
        x[circles] = circleX;
        y[circles] = circleY;
        radius[circles] = size;
        owner[circles++] = obstacle;
    }

    void add(Capsule capsule) {
        if (capsuleCount == capsules.length) {
            capsules = Arrays.copyOf(capsules, 4 * capsuleCount);
        }
        capsules[capsuleCount++] = capsule;
    }
}
