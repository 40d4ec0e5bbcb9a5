package dev.steertune.simulator.spi.scenario;

import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.MotionModel;
import java.util.Optional;

/**
 * One entry of a scenario's {@code agents}: one or more agents that are alike.
 *
 * @param rays how many rays it perceives still obstacles by; 0 if it perceives their shapes
 * @param allowContact whether touching its own group is no failure
 * @param threat the group that it avoids, which it perceives at any distance
 * @param controller its own fixed controller; without one it takes its group's from the parameter file
 * @param scored whether its task and its metrics count
 */
public record AgentSpec(
        String group,
        int count,
        Spawn spawn,
        Body body,
        LocomotionSpec locomotion,
        double damping,
        int rays,
        boolean allowContact,
        TaskSpec task,
        Optional<String> threat,
        Optional<ControllerSpec> controller,
        boolean scored) {
    /** The group of an agent that names none, and the controller of a group that has none of its own. */
    public static final String DEFAULT_GROUP = "default";

    public MotionModel motion() {
        return locomotion.model(damping);
    }
}
