package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/** Takes every pick-up, with the help of any other agent. */
final class CollectTracker extends ChaseTracker {
    CollectTracker(AgentBody agent, EpisodeTasks tasks, TaskSpec.Collect task) {
        super(agent, tasks, tasks.world.pickups);
        crowdAgent.setPlanning(task.plan());
        crowdAgent.collect();
        crowdAgent.setCollecting(agent.spec.scored());
    }

    @Override
    int takenSoFar() {
        return world.pickupsTaken;
    }
}
