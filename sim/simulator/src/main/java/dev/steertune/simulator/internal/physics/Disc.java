package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.steering.Subject;
import org.jspecify.annotations.Nullable;

/** The position and velocity of something round in an episode: an agent, a moving obstacle or a pick-up. */
public class Disc {
    public final double radius;
    public double x;
    public double y;
    public double vx;
    public double vy;

    // Where it was when this step began.
    public double lastX;
    public double lastY;

    /** False once it has been taken or caught, or has left. */
    public boolean present = true;

    Disc(Point at, double radius) {
        this.radius = radius;
        x = at.x();
        y = at.y();
        lastX = x;
        lastY = y;
    }

    public final double squaredDistanceTo(Disc other) {
        return (other.x - x) * (other.x - x) + (other.y - y) * (other.y - y);
    }

    public final double distanceTo(Point point) {
        return Segments.length(point.x() - x, point.y() - y);
    }

    /** Whether its centre came this near to a point at any moment of the step. */
    public final boolean passed(Point point, double within) {
        return Segments.squaredDistance(lastX - point.x(), lastY - point.y(), x - point.x(), y - point.y())
                <= within * within;
    }

    /** The share of the step, from a given one on, at which its centre was nearest to a point. */
    public final double nearestMoment(Point point, double from) {
        double moveX = x - lastX;
        double moveY = y - lastY;
        double squared = moveX * moveX + moveY * moveY;
        double moment = squared > 0 ? ((point.x() - lastX) * moveX + (point.y() - lastY) * moveY) / squared : 0;
        return Math.max(from, Math.min(1, moment));
    }

    public final double distanceAt(double moment, Point point) {
        return Segments.length(lastX + moment * (x - lastX) - point.x(), lastY + moment * (y - lastY) - point.y());
    }

    /** The least gap between the two during the step; negative if they overlapped. */
    final double leastGapTo(Disc other) {
        return Segments.distance(lastX - other.lastX, lastY - other.lastY, x - other.x, y - other.y)
                - radius
                - other.radius;
    }

    /** The nearest of the other discs that are present. */
    public final <T extends Disc> @Nullable T nearestOf(T[] discs) {
        T nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (T disc : discs) {
            if (disc.present && disc != this && disc.squaredDistanceTo(this) < least) {
                nearest = disc;
                least = disc.squaredDistanceTo(this);
            }
        }
        return nearest;
    }

    /** Writes the nearest of these discs, if there is one, into this agent's perception. */
    public final void perceiveNearest(Disc[] discs, Subject subject) {
        Disc nearest = nearestOf(discs);
        if (nearest != null) {
            nearest.show(subject, this);
        }
    }

    /** Writes this disc into an agent's perception, relative to that agent. */
    public Subject show(Subject subject, Disc to) {
        return subject.set((float) (x - to.x), (float) (y - to.y), (float) vx, (float) vy);
    }
}
