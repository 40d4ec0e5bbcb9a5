package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.RepeatMode;
import dev.steertune.simulator.spi.scenario.ScriptedMotion;
import dev.steertune.steering.crowd.Mover;
import java.util.ArrayList;
import java.util.List;

/** The place of something that follows waypoints at a steady speed. */
final class ScriptedPath {
    double x;
    double y;

    private final List<Point> stops = new ArrayList<>();
    private final double speed;

    /** The stop that follows the last one; past the end if there is none. */
    private final int again;

    private int next;

    ScriptedPath(Point start, ScriptedMotion motion) {
        x = start.x();
        y = start.y();
        speed = motion.speed();
        stops.addAll(motion.waypoints());
        if (motion.mode() == RepeatMode.BACK_AND_FORTH) {
            for (int i = stops.size() - 2; i >= 0; i--) {
                stops.add(stops.get(i));
            }
        }
        if (motion.mode() != RepeatMode.OPEN) {
            stops.add(start);
        }
        again = motion.mode() == RepeatMode.OPEN ? stops.size() : 0;
    }

    void advance(double timeStep) {
        double left = speed * timeStep;
        // At most one round a step, so that a script whose stops all coincide ends.
        for (int passed = 0; next < stops.size() && left > 0 && passed <= stops.size(); passed++) {
            Point stop = stops.get(next);
            double distance = Segments.length(stop.x() - x, stop.y() - y);
            double share = distance > left ? left / distance : 1;
            x += share * (stop.x() - x);
            y += share * (stop.y() - y);
            left -= distance;
            if (left >= 0) {
                next = next + 1 == stops.size() ? again : next + 1;
            }
        }
    }

    /** Gives a mover the velocity that takes it to its next place. */
    void drive(Mover mover, double timeStep) {
        double fromX = x;
        double fromY = y;
        advance(timeStep);
        mover.sync(fromX, fromY, (x - fromX) / timeStep, (y - fromY) / timeStep);
    }
}
