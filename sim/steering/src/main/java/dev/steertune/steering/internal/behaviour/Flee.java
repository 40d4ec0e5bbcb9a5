package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Wishes;
import java.util.List;

/** Runs straight away from the threat at full speed, for as long as it is near. */
final class Flee extends GoalBehaviour {
    static final Parameter PANIC_RANGE =
            Parameter.log("panicRange", Unit.REACH, 12, 2, 60, "The distance beyond which the threat is ignored.");
    static final BehaviourType TYPE =
            new BehaviourType("flee", "Runs straight away from the threat.", List.of(PANIC_RANGE), Flee::new);

    private final float panicRange;

    private Flee(Settings settings) {
        super(settings);
        panicRange = settings.number(PANIC_RANGE);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Subject threat = seen.threat();
        if (threat.isPresent() && threat.distance() <= panicRange) {
            wishes.addDirection(-threat.x(), -threat.y(), 1, agent.maxSpeed());
        }
    }
}
