package dev.steertune.steering.crowd;

import dev.steertune.steering.Controller;
import dev.steertune.steering.ControllerFactory;
import dev.steertune.steering.Tuning;

/** What a crowd's agents with one tuning share. */
final class SharedTuning {
    final Tuning tuning;
    final AgentType type;
    final ControllerFactory factory;

    /** The controller with which those of the agents share what they can. */
    private final Controller template;

    private final ControllerSteerer common;

    SharedTuning(Tuning tuning) {
        this.tuning = tuning;
        factory = tuning.factory();
        template = factory.create(0);
        common = new ControllerSteerer(template);
        type = new AgentType(
                tuning.body(), tuning.motion(), tuning.timeStep(), tuning.decisionInterval(), tuning.rays());
    }

    ControllerSteerer steerer(int seed) {
        Controller controller = factory.createSharing(template, seed);
        return controller == template ? common : new ControllerSteerer(controller);
    }
}
