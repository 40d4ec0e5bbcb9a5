package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.crowd.Mover;
import java.util.Collections;
import java.util.Comparator;

/** Is in its place by a leader for at least half of the time that the leader is at its own task. */
final class EscortTracker extends OngoingTracker {
    private static final double ENOUGH = 0.5;

    private final TaskSpec.Escort escort;
    private boolean settling;

    /** Takes the agent's number among those of its entry, which chooses its slot. */
    EscortTracker(AgentBody agent, EpisodeTasks tasks, TaskSpec.Escort escort, int number) {
        super(agent, tasks);
        this.escort = escort;
        crowdAgent.setPlanning(escort.plan());
        if (escort.slots().isEmpty()) {
            crowdAgent.escortGroup(escort.group(), escort.minDistance(), escort.distance());
        } else {
            Mover leader = Collections.min(
                    tasks.movers(world.group(escort.group())), Comparator.comparingDouble(agent::distanceTo));
            crowdAgent.escortAt(
                    leader,
                    escort.slots().get(number).x(),
                    escort.slots().get(number).y());
        }
    }

    @Override
    double currentQuality() {
        Mover leader = crowdAgent.subject();
        if (leader == null) {
            return Double.NaN;
        }
        boolean inPlace = isInPlace(leader);
        settling = (settling || inPlace) && isStanding(leader);
        return tasks.of(world.agents.get(leader.id())).isDone() ? Double.NaN : inPlace ? 1 : 0;
    }

    private boolean isInPlace(Mover leader) {
        double distance = agent.distanceTo(leader);
        return escort.slots().isEmpty()
                ? distance >= escort.minDistance() && distance <= escort.distance()
                : crowdAgent.arrived();
    }

    @Override
    public boolean isSettling() {
        return settling;
    }

    /** Its place may be on the far side of the leader. */
    @Override
    public double settlingDistance() {
        return super.settlingDistance() + Math.PI * escort.distance();
    }

    @Override
    public boolean isMet() {
        return quality() >= ENOUGH;
    }

    @Override
    public double progress() {
        return share(quality(), ENOUGH);
    }
}
