package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.spi.math.Degrees;
import java.util.List;

/**
 * Heads at an angle off the target, on the side to which the agent is already turned. Below 90 degrees it spirals in,
 * and above that outwards. For a moment, it takes an agent round or out of what {@link Seek} would press it into.
 */
final class Detour extends GoalBehaviour {
    static final Parameter ANGLE = Parameter.linear(
                    "angle", Unit.DEGREES, 60, 0, 180, "How far off the target it heads.")
            .allowing(0, 180);
    static final BehaviourType TYPE = new BehaviourType(
            "detour", "Goes round the target, on the side to which it is already turned.", List.of(ANGLE), Detour::new);

    private final float cos;
    private final float sin;

    private Detour(Settings settings) {
        super(settings);
        cos = Degrees.cos(settings.number(ANGLE));
        sin = Degrees.sin(settings.number(ANGLE));
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Subject target = seen.target();
        if (target.isPresent()) {
            float leftOfIt = target.x() * seen.heading().y - target.y() * seen.heading().x;
            float turn = sin * (leftOfIt > 0 ? 1 : leftOfIt < 0 ? -1 : agent.hand());
            wishes.add(target.x() * cos - target.y() * turn, target.x() * turn + target.y() * cos, 1, agent.maxSpeed());
        }
    }
}
