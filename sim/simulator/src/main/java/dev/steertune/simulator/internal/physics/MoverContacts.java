package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.DiscSweep;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;

/** Finds the agents that touched each other or a moving obstacle at any moment of the step, and separates them. */
final class MoverContacts {
    private final DiscSweep sweep = new DiscSweep();
    private final PhysicsWorld world;
    private final MoverGrid movers;
    private final OverlapSolver overlaps;
    private final int[] slots;

    MoverContacts(PhysicsWorld world, ObstacleContacts obstacleContacts) {
        this.world = world;
        movers = world.movers;
        overlaps = new OverlapSolver(world, obstacleContacts, this);
        slots = new int[movers.all.length + 1];
    }

    void resolve() {
        // Slightly less, because an agent that saw nothing near has exactly this gap, apart from rounding.
        double contactGap = 0.999 * movers.contactGap;
        for (AgentBody agent : world.agents) {
            if (agent.present && agent.moverGap < contactGap) {
                int count = movers.find(agent.lastX, agent.lastY, agent.radius + contactGap, slots);
                for (int i = 0; i < count; i++) {
                    if (movers.index[slots[i]] > agent.index) {
                        test(agent, movers.index[slots[i]]);
                    }
                }
            }
        }
        overlaps.remove();
    }

    /** Counts a touch, unless it is part of a task, such as a catch. */
    void touch(AgentBody agent, int otherIndex) {
        boolean counted = agent.isCounted();
        if (movers.all[otherIndex] instanceof AgentBody other) {
            boolean wanted = agent.listener.onTouch(other);
            if (other.listener.onTouch(agent) || wanted) {
                return;
            }
            other.contacts.touch(ContactList.ofMover(agent.index));
            counted |= other.isCounted();
        }
        if (agent.contacts.touch(ContactList.ofMover(otherIndex)) && counted) {
            world.collisions++;
        }
    }

    private void test(AgentBody agent, int otherIndex) {
        Disc other = movers.all[otherIndex];
        double gap = agent.leastGapTo(other);
        if (!agent.present || !other.present || gap > ContactList.SKIN * Math.min(agent.radius, other.radius)) {
            return;
        }
        if (gap >= -DiscSweep.GRAZE * agent.radius) {
            if (agent.contacts.prolong(ContactList.ofMover(otherIndex)) && other instanceof AgentBody second) {
                second.contacts.prolong(ContactList.ofMover(agent.index));
            }
            return;
        }
        touch(agent, otherIndex);
        if (world.onCollision != ScenarioSpec.OnCollision.PASS && agent.present && other.present) {
            separateAtFirstTouch(agent, other);
        }
    }

    /** Along the line between them at the first touch, so that fast ones cannot come out on each other's far side. */
    private void separateAtFirstTouch(AgentBody agent, Disc other) {
        double moveX = agent.x - agent.lastX - (other.x - other.lastX);
        double moveY = agent.y - agent.lastY - (other.y - other.lastY);
        sweep.start(agent.lastX, agent.lastY, moveX, moveY, agent.radius);
        if (sweep.hitsCircle(other.lastX, other.lastY, other.radius)) {
            overlaps.separate(agent, other, sweep.normalX(), sweep.normalY());
        }
        overlaps.markForCheck(agent);
    }
}
