package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.AgentGroup;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/** Touches every agent of a group, with the help of any other hunter. */
final class CatchTracker extends ChaseTracker {
    private final AgentGroup prey;

    CatchTracker(AgentBody agent, EpisodeTasks tasks, TaskSpec.Catch task, AgentGroup prey) {
        super(agent, tasks, tasks.movers(prey));
        this.prey = prey;
        crowdAgent.setPlanning(task.plan());
        crowdAgent.chaseGroup(task.group());
    }

    @Override
    public boolean onTouch(AgentBody other) {
        if (other.group == prey) {
            tasks.catchPrey(agent, other);
        }
        return other.group == prey;
    }

    @Override
    int takenSoFar() {
        return prey.caught;
    }

    @Override
    boolean hasFailed() {
        return prey.escaped > 0;
    }
}
