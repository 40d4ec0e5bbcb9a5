package dev.steertune.steering.crowd;

import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Level;
import dev.steertune.steering.Part;
import dev.steertune.steering.Tuning;
import java.util.function.BooleanSupplier;

/** What the crowd's tests share: a tuning, some levels, and a frame loop. */
final class Game {
    static final double RADIUS = 0.4;
    static final double SPEED = 3;
    static final double FRAME = 1 / 60.0;

    private Game() {}

    static Tuning tuning() {
        return tuning(ControllerSpec.of(Part.of("context"), Part.of("seek")));
    }

    static Tuning tuning(ControllerSpec spec) {
        return new Tuning("default", new Body(RADIUS, SPEED, 10), Double.POSITIVE_INFINITY, 0.05, 0.05, spec);
    }

    /** Two rooms, from (0, 0) to (20, 10), with a door in the wall at x = 10 from y = 7 to 9. */
    static Level twoRooms() {
        Level level = new Level();
        level.addBox(-1, -1, 22, 1);
        level.addBox(-1, 10, 22, 1);
        level.addBox(-1, 0, 1, 10);
        level.addBox(20, 0, 1, 10);
        level.addBox(9.8, 0, 0.4, 7);
        level.addBox(9.8, 9, 0.4, 1);
        return level;
    }

    /** Returns the seconds until the condition held, or infinity. */
    static double playUntil(Crowd crowd, double limit, BooleanSupplier condition) {
        for (double time = FRAME; time < limit; time += FRAME) {
            crowd.update(FRAME);
            if (condition.getAsBoolean()) {
                return time;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    static void play(Crowd crowd, double seconds) {
        playUntil(crowd, seconds, () -> false);
    }

    static double distance(Mover mover, double x, double y) {
        return Math.hypot(mover.x() - x, mover.y() - y);
    }
}
