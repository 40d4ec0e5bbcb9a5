package dev.steertune.simulator.spi.controller;

import dev.steertune.steering.Controller;
import dev.steertune.steering.ControllerFactory;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.crowd.Steerer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steers one agent: turns what it perceives into an acceleration, which the simulator then limits. */
public interface AgentSteering extends Steerer {

    /** How far from its surface it needs to perceive a kind of thing. Asked once. */
    float range(Sense sense);

    /** The part of its range that its next decision needs. Asked after each decision, if its range {@link #rangeVaries varies}. */
    @Override
    default float nextRange(Sense sense) {
        return range(sense);
    }

    @Override
    default boolean rangeVaries() {
        return false;
    }

    /** One that wraps another must pass on its controller, or the agent will move differently. */
    @Override
    default @Nullable Controller controller() {
        return null;
    }

    /** The steering of an agent like this one, whose controller came from the same factory. */
    default AgentSteering sharedWithAnother(ControllerFactory factory, int seed) {
        Controller own = Objects.requireNonNull(controller());
        Controller next = factory.createSharing(own, seed);
        return next == own ? this : of(next);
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
            public boolean rangeVaries() {
                return controller.rangeVaries();
            }

            @Override
            public Controller controller() {
                return controller;
            }
        };
    }
}
