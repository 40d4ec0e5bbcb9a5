package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.steering.Subject;

/** Something round in a running episode: an agent, a moving obstacle or a pick-up. */
public class DiscView {
    final double radius;
    double x;
    double y;
    double vx;
    double vy;

    // Where it was when this step began.
    double lastX;
    double lastY;

    boolean present = true;

    DiscView(Point at, double radius) {
        this.radius = radius;
        x = at.x();
        y = at.y();
        lastX = x;
        lastY = y;
    }

    public final double x() {
        return x;
    }

    public final double y() {
        return y;
    }

    public final double vx() {
        return vx;
    }

    public final double vy() {
        return vy;
    }

    public final double radius() {
        return radius;
    }

    /** False once it has been taken or caught, or has left. */
    public final boolean isPresent() {
        return present;
    }

    final double squaredDistanceTo(DiscView other) {
        return (other.x - x) * (other.x - x) + (other.y - y) * (other.y - y);
    }

    final double distanceTo(Point point) {
        return Segments.length(point.x() - x, point.y() - y);
    }

    /** Whether its centre came this near to a point at any moment of the step. */
    final boolean passed(Point point, double within) {
        return Segments.squaredDistance(lastX - point.x(), lastY - point.y(), x - point.x(), y - point.y())
                <= within * within;
    }

    /** The share of the step, from a given one on, at which its centre was nearest to a point. */
    final double nearestMoment(Point point, double from) {
        double moveX = x - lastX;
        double moveY = y - lastY;
        double squared = moveX * moveX + moveY * moveY;
        double moment = squared > 0 ? ((point.x() - lastX) * moveX + (point.y() - lastY) * moveY) / squared : 0;
        return Math.max(from, Math.min(1, moment));
    }

    final double distanceAt(double moment, Point point) {
        return Segments.length(lastX + moment * (x - lastX) - point.x(), lastY + moment * (y - lastY) - point.y());
    }

    /** The least gap between the two during the step; negative if they overlapped. */
    final double leastGapTo(DiscView other) {
        return Segments.distance(lastX - other.lastX, lastY - other.lastY, x - other.x, y - other.y)
                - radius
                - other.radius;
    }

    /** Shows this to an agent. */
    Subject show(Subject subject, DiscView to) {
        return subject.set((float) (x - to.x), (float) (y - to.y), (float) vx, (float) vy);
    }
}
