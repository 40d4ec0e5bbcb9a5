package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.internal.math.FloatMath;
import java.util.List;

/** Matches the mean velocity of the neighbours. */
final class Alignment extends Flocking {
    static final BehaviourType TYPE =
            new BehaviourType("alignment", "Matches its neighbours' velocity.", List.of(RANGE), Alignment::new);

    private Alignment(Settings settings) {
        super(settings);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Discs neighbours = seen.neighbours();
        float vx = 0;
        float vy = 0;
        int count = 0;
        for (int i = 0; i < neighbours.count(); i++) {
            if (isNear(neighbours, i)) {
                vx += neighbours.vx(i);
                vy += neighbours.vy(i);
                count++;
            }
        }
        if (count > 0) {
            float speed = Math.min(FloatMath.length(vx, vy) / count, agent.maxSpeed());
            wishes.addDirection(vx, vy, 1, speed);
        }
    }
}
