package dev.steertune.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** An agent of radius 0.5, top speed 2 and a response time of a second, so that an output is {@code desired - v}. */
public final class Rig {
    public static final double MAX_ACCELERATION = 10;
    public static final Body BODY = new Body(0.5, 2, MAX_ACCELERATION);

    private Rig() {}

    public static Controller controller(Part combiner, Part... behaviours) {
        return ControllerSpec.of(combiner.with("responseTime", 1), behaviours)
                .forBody(BODY, 0.1)
                .create(1);
    }

    public static Perception moving(float vx, float vy) {
        Perception seen = new Perception();
        seen.velocity().set(vx, vy);
        if (vx != 0 || vy != 0) {
            seen.heading().set(vx, vy).setLength(1);
        }
        return seen;
    }

    public static Vector2 steer(Controller controller, Perception seen) {
        Vector2 out = new Vector2();
        controller.steer(seen, out);
        return out;
    }

    /** What one behaviour does alone. */
    public static Vector2 steer(Part behaviour, Perception seen) {
        return steer(controller(Part.of("blend"), behaviour), seen);
    }

    public static double degrees(Vector2 vector) {
        return Math.toDegrees(Math.atan2(vector.y, vector.x));
    }

    public static void assertVector(Vector2 actual, double x, double y) {
        assertThat(new double[] {actual.x, actual.y}).containsExactly(new double[] {x, y}, within(1e-4));
    }

    /** Asserts a vector's length, and that it points along (x, y). */
    public static void assertAlong(Vector2 actual, double x, double y, double length) {
        assertVector(actual, x * length / Math.hypot(x, y), y * length / Math.hypot(x, y));
    }
}
