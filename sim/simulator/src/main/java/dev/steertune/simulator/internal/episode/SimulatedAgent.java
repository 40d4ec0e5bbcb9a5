package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;

/** An agent's body together with its steering and what that perceives. */
final class SimulatedAgent {
    private static final AgentBody[] NO_THREATS = {};

    final AgentTemplate template;
    final AgentBody body;
    final AgentSteering steering;

    /** The members of the group that it avoids. */
    AgentBody[] threats = NO_THREATS;

    // How far from its surface it perceives at its next decision.
    double obstacleRange;
    double moverRange;
    double pickupRange;

    private final boolean rangeVaries;

    SimulatedAgent(AgentTemplate template, AgentBody body, AgentSteering steering) {
        this.template = template;
        this.body = body;
        this.steering = steering;
        obstacleRange = steering.range(Sense.OBSTACLES);
        moverRange = steering.range(Sense.MOVERS);
        pickupRange = steering.range(Sense.PICKUPS);
        rangeVaries = steering.varies();
    }

    /** Lets the steering set the body's acceleration. The vector is scratch space. */
    void decide(Perception seen, Vector2 acceleration) {
        steering.steer(seen, acceleration);
        body.integrator.command(body, acceleration.x, acceleration.y);
        if (rangeVaries) {
            obstacleRange = steering.nextRange(Sense.OBSTACLES);
            moverRange = steering.nextRange(Sense.MOVERS);
            pickupRange = steering.nextRange(Sense.PICKUPS);
        }
    }
}
