package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.Plane2D;
import java.util.Arrays;

/** A path from its start, point 0, to its end. It keeps its memory when it is filled again. */
public final class PathBuffer {
    private static final int STRIDE = 5;

    /** For each point: x and y, the tight x and y, and the distance from the start. */
    private double[] points = new double[8 * STRIDE];

    private int count;

    public void clear() {
        count = 0;
    }

    public void add(double x, double y) {
        addCorner(x, y, x, y);
    }

    public void copyFrom(PathBuffer other) {
        if (points.length < other.points.length) {
            points = new double[other.points.length];
        }
        count = other.count;
        System.arraycopy(other.points, 0, points, 0, STRIDE * count);
    }

    /** Moves the last point, as when a target has moved. */
    public void moveEnd(double x, double y) {
        count--;
        add(x, y);
    }

    public int count() {
        return count;
    }

    /** With {@link #y}, what to steer for: a corner with up to a radius of room to spare. */
    public double x(int i) {
        return points[STRIDE * i];
    }

    public double y(int i) {
        return points[STRIDE * i + 1];
    }

    /** With {@link #tightY}, where the body just clears the corner. */
    public double tightX(int i) {
        return points[STRIDE * i + 2];
    }

    public double tightY(int i) {
        return points[STRIDE * i + 3];
    }

    /** The length along the tight points. */
    public double length() {
        return count == 0 ? 0 : points[STRIDE * count - 1];
    }

    /** The length from a point to the end. */
    public double remaining(int i) {
        return length() - points[STRIDE * i + 4];
    }

    void addCorner(double x, double y, double tightX, double tightY) {
        int at = STRIDE * count;
        if (at == points.length) {
            points = Arrays.copyOf(points, 2 * at);
        }
        points[at] = x;
        points[at + 1] = y;
        points[at + 2] = tightX;
        points[at + 3] = tightY;
        points[at + 4] =
                count == 0 ? 0 : length() + Plane2D.length(tightX - tightX(count - 1), tightY - tightY(count - 1));
        count++;
    }
}
