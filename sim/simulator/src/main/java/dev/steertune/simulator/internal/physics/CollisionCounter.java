package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.crowd.ContactListener;
import dev.steertune.steering.crowd.CrowdAgent;
import dev.steertune.steering.crowd.Mover;

/** Counts the contacts that the crowd reports. One unbroken contact with one thing is one collision. */
public final class CollisionCounter implements ContactListener {
    public int collisions;

    /** The collisions that fail an episode: all but those within a group that allows contact. */
    public int faults;

    private final PhysicsWorld world;
    private final boolean stops;

    CollisionCounter(PhysicsWorld world) {
        this.world = world;
        stops = world.scenario.onCollision() == ScenarioSpec.OnCollision.STOP;
    }

    @Override
    public boolean touchedShape(CrowdAgent crowdAgent, int shape) {
        AgentBody agent = world.agents.get(crowdAgent.id());
        if (agent.contacts.touch(shape) && agent.isCounted()) {
            collisions++;
            faults++;
        }
        return !(stops && agent.spec.scored());
    }

    @Override
    public void touchedMover(CrowdAgent crowdAgent, Mover mover) {
        AgentBody agent = world.agents.get(crowdAgent.id());
        boolean counted = agent.isCounted();
        boolean allowed = false;
        if (mover instanceof CrowdAgent) {
            AgentBody other = world.agents.get(mover.id());
            boolean wanted = agent.rule.onTouch(other);
            if (other.rule.onTouch(agent) || wanted) {
                return;
            }
            other.contacts.touch(ContactList.ofMover(agent.index));
            counted |= other.isCounted();
            allowed = agent.group == other.group && (agent.spec.allowContact() || other.spec.allowContact());
        }
        if (agent.contacts.touch(ContactList.ofMover(mover.id())) && counted) {
            collisions++;
            faults += allowed ? 0 : 1;
        }
    }

    /** After a step: keeps the contacts that were not reported again, but whose gap has not opened either. */
    void prolongContacts(AgentBody agent) {
        for (int i = 0; i < agent.contacts.count(); i++) {
            int thing = agent.contacts.thing(i);
            if (thing >= 0
                    ? agent.crowdAgent.isNearShape(thing, ContactList.SKIN * agent.radius)
                    : isNear(agent, thing)) {
                agent.contacts.prolong(thing);
            }
        }
    }

    private boolean isNear(AgentBody agent, int thing) {
        Mover other = world.mover(ContactList.ofMover(thing));
        return other.present()
                && agent.distanceTo(other) - agent.radius - other.radius()
                        <= ContactList.SKIN * Math.min(agent.radius, other.radius());
    }
}
