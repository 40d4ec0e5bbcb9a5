package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.DiscSweep;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;

/** Finds the agents that touched each other or a moving obstacle at any moment of the step, and has them parted. */
final class MoverContacts {
    private final DiscSweep sweep = new DiscSweep();
    private final World world;
    private final MoverGrid movers;
    private final OverlapSolver overlaps;
    private final int[] slots;

    MoverContacts(World world, ObstacleContacts terrain) {
        this.world = world;
        movers = world.movers;
        overlaps = new OverlapSolver(world, terrain, this);
        slots = new int[movers.all.length + 1];
    }

    void resolve() {
        // A hair less, because an agent that saw nothing near has this gap, give or take its rounding.
        double meeting = 0.999 * movers.meetingGap;
        for (AgentView actor : world.actors) {
            if (actor.present && actor.moverGap < meeting) {
                int count = movers.find(actor.lastX, actor.lastY, actor.radius + meeting, slots);
                for (int i = 0; i < count; i++) {
                    if (movers.index[slots[i]] > actor.index) {
                        test(actor, movers.index[slots[i]]);
                    }
                }
            }
        }
        overlaps.remove();
    }

    /** Counts a touch, unless it is the point of somebody's task. */
    void touch(AgentView actor, int otherIndex) {
        boolean counted = actor.isCounted();
        if (movers.all[otherIndex] instanceof AgentView other) {
            boolean wanted = actor.mission.meet(other);
            if (other.mission.meet(actor) || wanted) {
                return;
            }
            other.touches.touch(ContactList.ofMover(actor.index));
            counted |= other.isCounted();
        }
        if (actor.touches.touch(ContactList.ofMover(otherIndex)) && counted) {
            world.collisions++;
        }
    }

    private void test(AgentView actor, int otherIndex) {
        DiscView other = movers.all[otherIndex];
        double gap = actor.leastGapTo(other);
        if (!actor.present || !other.present || gap > ContactList.SKIN * Math.min(actor.radius, other.radius)) {
            return;
        }
        if (gap >= -DiscSweep.GRAZE * actor.radius) {
            if (actor.touches.prolong(ContactList.ofMover(otherIndex)) && other instanceof AgentView second) {
                second.touches.prolong(ContactList.ofMover(actor.index));
            }
            return;
        }
        touch(actor, otherIndex);
        if (world.onCollision != ScenarioSpec.OnCollision.PASS && actor.present && other.present) {
            partWhereTheyMet(actor, other);
        }
    }

    /** Along the line between them at the first touch, so that fast ones cannot come out on each other's far side. */
    private void partWhereTheyMet(AgentView actor, DiscView other) {
        double moveX = actor.x - actor.lastX - (other.x - other.lastX);
        double moveY = actor.y - actor.lastY - (other.y - other.lastY);
        sweep.start(actor.lastX, actor.lastY, moveX, moveY, actor.radius);
        if (sweep.hitsCircle(other.lastX, other.lastY, other.radius)) {
            overlaps.part(actor, other, sweep.normalX(), sweep.normalY());
        }
        overlaps.suspect(actor);
    }
}
