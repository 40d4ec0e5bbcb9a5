package dev.steertune.simulator.spi.controller;

import dev.steertune.steering.Controller;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;

/** Steers one agent: turns what it perceives into an acceleration, which the simulator then limits. */
public interface AgentSteering {
    void steer(Perception seen, Vector2 acceleration);

    /** How far from its surface it needs to perceive a kind of thing. Asked once. */
    float range(Sense sense);

    /** The part of its range that its next decision needs. Asked after each decision, if its range {@link #varies}. */
    default float nextRange(Sense sense) {
        return range(sense);
    }

    default boolean varies() {
        return false;
    }

    static AgentSteering of(Controller controller) {
        return new AgentSteering() {
            @Override
            public void steer(Perception seen, Vector2 acceleration) {
                controller.steer(seen, acceleration);
            }

            @Override
            public float range(Sense sense) {
                return controller.range(sense);
            }

            @Override
            public float nextRange(Sense sense) {
                return controller.nextRange(sense);
            }

            @Override
            public boolean varies() {
                return controller.rangeVaries();
            }
        };
    }
}
