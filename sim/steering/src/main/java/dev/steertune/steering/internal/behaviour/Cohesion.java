package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Wishes;
import java.util.List;

/** Seeks the centre of the neighbours. */
final class Cohesion extends Flocking {
    static final BehaviourType TYPE =
            new BehaviourType("cohesion", "Heads for the centre of its neighbours.", List.of(RANGE), Cohesion::new);

    private Cohesion(Settings settings) {
        super(settings);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Discs neighbours = seen.neighbours();
        float x = 0;
        float y = 0;
        int count = 0;
        for (int i = 0; i < neighbours.count(); i++) {
            if (isNear(neighbours, i)) {
                x += neighbours.x(i);
                y += neighbours.y(i);
                count++;
            }
        }
        if (count > 0) {
            wishes.addDirection(x, y, 1, agent.maxSpeed());
        }
    }
}
