package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.AgentGroup;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/** Walks a route to its end, and leaves it on the way to chase the prey that it sees. */
final class PatrolTracker extends RouteTracker {
    private final AgentGroup prey;
    private boolean hasChased;
    private boolean hasCaught;

    PatrolTracker(AgentBody agent, EpisodeTasks tasks, TaskSpec.Patrol patrol) {
        super(agent, tasks, patrol.route());
        prey = world.group(patrol.hunt().group());
        crowdAgent.setPlanning(patrol.route().plan() || patrol.hunt().plan());
        crowdAgent.chaseOnSight(patrol.hunt().group(), patrol.range(), patrol.angle());
    }

    @Override
    public void update() {
        hasChased |= crowdAgent.alerted();
        super.update();
    }

    @Override
    public boolean onTouch(AgentBody other) {
        if (other.group == prey) {
            hasCaught = true;
            tasks.catchPrey(agent, other);
        }
        return other.group == prey;
    }

    @Override
    public double neededDistance() {
        return hasChased ? Double.POSITIVE_INFINITY : super.neededDistance();
    }

    /** Losing the prey costs more than the quickest route gains. */
    @Override
    public double quality() {
        return (super.quality() + (hasChased && !hasCaught ? 0 : 1)) / 2;
    }
}
