package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.ForceBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.spi.cast.ShapeCast;
import java.util.List;

/**
 * Sweeps the whole body along its velocity, further the faster it goes, and dodges the first thing in the way. It
 * fits through any gap that the body fits through, but takes everything to stand still.
 */
final class AvoidBox extends ForceBehaviour {
    static final Parameter LENGTH = Parameter.log(
            "length", Unit.REACH, 3, 0.3, 10, "The sweep's length at full speed; at rest it is half that.");
    static final BehaviourType TYPE = new BehaviourType(
            "avoid-box",
            "Dodges the first thing in the path of its body.",
            List.of(LENGTH, AvoidCollision.MARGIN, AvoidCollision.BRAKING),
            AvoidBox::new);

    private final ShapeCast cast = new ShapeCast();
    private final float length;
    private final float margin;
    private final float braking;

    private AvoidBox(Settings settings) {
        super(settings);
        length = settings.number(LENGTH);
        margin = settings.number(AvoidCollision.MARGIN);
        braking = settings.number(AvoidCollision.BRAKING);
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        float speed = seen.velocity().length();
        float x = speed > 0 ? seen.velocity().x / speed : seen.heading().x;
        float y = speed > 0 ? seen.velocity().y / speed : seen.heading().y;
        float sweep = length * (1 + Math.min(1, speed / agent.maxSpeed())) / 2;
        if (cast.start(0, 0, x, y, sweep, agent.radius() + margin).hitsAnything(seen)) {
            AvoidCollision.dodge(x, y, cast.side(agent.hand()), braking, out)
                    .scale(agent.maxAcceleration() * (1 - cast.distance() / sweep));
        } else {
            out.set(0, 0);
        }
    }

    @Override
    public float range(Sense sense) {
        return sense == Sense.PICKUPS ? 0 : length + margin;
    }
}
