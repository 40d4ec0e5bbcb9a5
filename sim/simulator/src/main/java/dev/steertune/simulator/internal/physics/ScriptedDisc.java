package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.RepeatMode;
import dev.steertune.simulator.spi.scenario.ScriptedMotion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A pick-up or a moving obstacle. It follows its waypoints, if it has any, and nothing can push it. */
public final class ScriptedDisc extends Disc {
    private final List<Point> stops = new ArrayList<>();
    private final double speed;
    /** The stop that follows the last one; past the end if there is none. */
    private final int again;

    private int next;

    ScriptedDisc(Point at, double radius, Optional<ScriptedMotion> motion) {
        super(at, radius);
        speed = motion.map(ScriptedMotion::speed).orElse(0.0);
        RepeatMode mode = motion.map(ScriptedMotion::mode).orElse(RepeatMode.OPEN);
        motion.ifPresent(script -> stops.addAll(script.waypoints()));
        if (mode == RepeatMode.BACK_AND_FORTH) {
            for (int i = stops.size() - 2; i >= 0; i--) {
                stops.add(stops.get(i));
            }
        }
        if (mode != RepeatMode.OPEN) {
            stops.add(at);
        }
        again = mode == RepeatMode.OPEN ? stops.size() : 0;
    }

    double speed() {
        return speed;
    }

    void move(double timeStep) {
        lastX = x;
        lastY = y;
        double left = speed * timeStep;
        // At most one round a step, so that a script whose stops all coincide ends.
        for (int passed = 0; next < stops.size() && left > 0 && passed <= stops.size(); passed++) {
            Point stop = stops.get(next);
            double distance = distanceTo(stop);
            double share = distance > left ? left / distance : 1;
            x += share * (stop.x() - x);
            y += share * (stop.y() - y);
            left -= distance;
            if (left >= 0) {
                next = next + 1 == stops.size() ? again : next + 1;
            }
        }
        vx = (x - lastX) / timeStep;
        vy = (y - lastY) / timeStep;
    }
}
