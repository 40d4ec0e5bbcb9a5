package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Dice;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.spi.math.Degrees;
import java.util.List;

/**
 * Seeks a point that drifts at random round a circle held in front of the agent. A larger circle gives sharper turns.
 * The drift grows with the square root of time, so it is the same at any frame rate.
 */
final class Wander extends GoalBehaviour {
    static final Parameter OFFSET =
            Parameter.log("offset", Unit.REACH, 4, 1, 10, "How far ahead the circle's centre is.");
    static final Parameter RADIUS = Parameter.log("radius", Unit.REACH, 0.4, 0.05, 4, "The circle's radius.");
    static final Parameter RATE = Parameter.log(
                    "rate",
                    Unit.DEGREES_PER_ROOT_SECOND,
                    120,
                    10,
                    720,
                    "The standard deviation of the point's drift after one second.")
            .allowing(0, Double.POSITIVE_INFINITY);
    static final BehaviourType TYPE =
            new BehaviourType("wander", "Roams in smooth random curves.", List.of(OFFSET, RADIUS, RATE), Wander::new);

    private final Vector2 point = new Vector2();
    private final Dice dice;
    private final float offset;
    private final float radius;
    private final float maxDrift;
    private float angle;

    private Wander(Settings settings) {
        super(settings);
        dice = settings.dice();
        offset = settings.number(OFFSET);
        radius = settings.number(RADIUS);
        // A uniform draw from -1 to 1 has the variance 1/3. The hand lets a mirrored scene play out mirrored.
        maxDrift = settings.number(RATE) * FloatMath.sqrt(3 * agent.interval()) * agent.hand();
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        angle = Degrees.wrap(angle + (2 * dice.next() - 1) * maxDrift);
        point.set(offset + radius * Degrees.cos(angle), radius * Degrees.sin(angle));
        point.rotate(seen.heading().x, seen.heading().y);
        wishes.addDirection(point.x, point.y, 1, agent.maxSpeed());
    }
}
