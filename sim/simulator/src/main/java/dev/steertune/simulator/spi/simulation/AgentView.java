package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.AgentSpec;

/** A live, read-only view of an agent in a running episode. */
public final class AgentView extends DiscView {
    private final AgentBody body;

    AgentView(AgentBody body) {
        super(body);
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
        return Math.toDegrees(StrictMath.atan2(body.headingY + 0.0, body.headingX));
    }

    /** How many collisions it has had so far. */
    public int collisions() {
        return body.contacts.begun();
    }
}
