package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.steering.crowd.CrowdAgent;
import dev.steertune.steering.spi.cost.DecisionCounts;

/** A live, read-only view of an agent in a running episode. */
public final class AgentView extends DiscView {
    private final AgentBody body;

    AgentView(AgentBody body) {
        super(body.crowdAgent);
        this.body = body;
    }

    /** Its place among the episode's agents. */
    public int index() {
        return body.index;
    }

    public AgentSpec agentSpec() {
        return body.spec;
    }

    /** In degrees, above -180 and up to 180. */
    public double heading() {
        return Math.toDegrees(StrictMath.atan2(body.crowdAgent.headingY() + 0.0, body.crowdAgent.headingX()));
    }

    /** How many collisions it has had so far. */
    public int collisions() {
        return body.contacts.begun();
    }

    /** The runtime's agent, for reading its state, target and path. */
    public CrowdAgent crowdAgent() {
        return body.crowdAgent;
    }

    /** Its decisions so far, and what it perceived in them. */
    public DecisionCounts workload() {
        return body.workload;
    }
}
