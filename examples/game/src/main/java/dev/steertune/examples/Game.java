package dev.steertune.examples;

import dev.steertune.steering.Body;
import dev.steertune.steering.Controller;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Part;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;

/** Steers an agent from the origin round a rock to a goal. */
public final class Game {
    private static final Body BODY = new Body(0.25, 2, 6);
    private static final float STEP = 1 / 60f;
    private static final float GOAL_X = 10;
    private static final float ROCK_X = 5;
    private static final float ROCK_RADIUS = 1;

    private Game() {}

    public static void main(String[] args) {
        ControllerSpec spec = ControllerSpec.of(Part.of("context"), Part.of("seek"));
        Controller controller = spec.forBody(BODY, STEP).create(1);
        Perception seen = new Perception();
        Vector2 acceleration = new Vector2();
        Vector2 velocity = new Vector2();
        Vector2 at = new Vector2();

        int steps = 0;
        while (Math.hypot(GOAL_X - at.x, at.y) > BODY.radius()) {
            seen.clear();
            seen.velocity().set(velocity.x, velocity.y);
            if (!velocity.isZero()) {
                seen.heading().set(velocity.x, velocity.y).setLength(1);
            }
            seen.target().set(GOAL_X - at.x, -at.y);
            seen.obstacles().add(ROCK_X - at.x, -at.y, ROCK_RADIUS);
            controller.steer(seen, acceleration);

            velocity.add(acceleration.x * STEP, acceleration.y * STEP).limit((float) BODY.maxSpeed());
            at.add(velocity.x * STEP, velocity.y * STEP);
            if (Math.hypot(ROCK_X - at.x, at.y) < ROCK_RADIUS + BODY.radius() || ++steps * STEP > 30) {
                throw new IllegalStateException("it hit the rock, or ran out of time, at " + at);
            }
        }
        System.out.println("Reached the goal in " + steps + " steps.");
    }
}
