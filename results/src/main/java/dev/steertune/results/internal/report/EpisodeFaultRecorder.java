package dev.steertune.results.internal.report;

import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.simulator.spi.simulation.AgentView;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.steering.Body;
import dev.steertune.steering.crowd.Mover;
import dev.steertune.steering.crowd.TaskState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Notes when and where things go wrong in an episode: collisions, agents that stand stuck, and escorts out of place. */
final class EpisodeFaultRecorder {
    private static final double LEAST_STUCK_SECONDS = 2;
    /** One that shuffles to and fro within this many radii is not getting anywhere. */
    private static final double STUCK_RADII = 3;
    /** An agent is stuck when it has not moved that far in this many times what it takes from rest. */
    private static final double STUCK_FACTOR = 4;

    record Moment(double time, double x, double y) {}

    /** @param withAgent whether another agent was hit, and not an obstacle */
    record Collision(AgentView agent, Moment moment, boolean withAgent) {}

    /** What is noted of one scored agent. */
    static final class Watched {
        final AgentView agent;
        /** Since when it has stayed near one place. */
        Moment standing;

        boolean isStuck;

        /** The start of an escort's longest time out of its place. */
        @Nullable
        Moment strayed;

        private @Nullable Moment straying;
        private double longestStray;
        private int collisions;

        private Watched(AgentView agent) {
            this.agent = agent;
            standing = new Moment(0, agent.x(), agent.y());
        }
    }

    final List<Watched> agents;
    /** Each time that an agent got stuck. */
    final List<Moment> stuck = new ArrayList<>();
    /** Each collision of each scored agent, so one between two of them is here twice. */
    final List<Moment> collisions = new ArrayList<>();

    /** The first collision that failed the episode. */
    @Nullable
    Collision firstFault;

    private final Episode episode;

    EpisodeFaultRecorder(Episode episode) {
        this.episode = episode;
        agents = episode.agents().stream()
                .filter(agent -> agent.agentSpec().scored())
                .map(Watched::new)
                .toList();
    }

    void afterStep() {
        for (Watched watched : agents) {
            noteCollision(watched);
            if (watched.agent.isPresent()) {
                noteStanding(watched);
                noteStraying(watched);
            }
        }
    }

    Moment now(AgentView agent) {
        return new Moment(episode.time(), agent.x(), agent.y());
    }

    private void noteCollision(Watched watched) {
        AgentView agent = watched.agent;
        if (agent.collisions() > watched.collisions) {
            watched.collisions = agent.collisions();
            collisions.add(now(agent));
            if (firstFault == null && episode.faults() > 0) {
                firstFault = new Collision(agent, now(agent), touchesAgent(agent));
            }
        }
    }

    private boolean touchesAgent(AgentView agent) {
        return episode.agents().stream()
                .anyMatch(other -> other.index() != agent.index()
                        && other.isPresent()
                        && Math.hypot(other.x() - agent.x(), other.y() - agent.y())
                                < 1.1 * (other.radius() + agent.radius()));
    }

    private void noteStanding(Watched watched) {
        AgentView agent = watched.agent;
        Body body = agent.agentSpec().body();
        boolean wantsToMove = agent.crowdAgent().state() != TaskState.IDLE
                && !agent.crowdAgent().arrived();
        double moved = Math.hypot(agent.x() - watched.standing.x(), agent.y() - watched.standing.y());
        double patience = STUCK_FACTOR
                * (STUCK_RADII * body.radius() / body.maxSpeed() + body.maxSpeed() / body.maxAcceleration());
        if (!wantsToMove || moved > STUCK_RADII * body.radius()) {
            watched.standing = now(agent);
            watched.isStuck = false;
        } else if (!watched.isStuck
                && episode.time() - watched.standing.time() > Math.max(LEAST_STUCK_SECONDS, patience)
                && !episode.taskStatus(agent).isMet()) {
            watched.isStuck = true;
            stuck.add(watched.standing);
        }
    }

    private void noteStraying(Watched watched) {
        AgentView agent = watched.agent;
        Mover leader = agent.crowdAgent().subject();
        if (!(agent.agentSpec().task() instanceof TaskSpec.Escort escort) || leader == null) {
            return;
        }
        double distance = Math.hypot(leader.x() - agent.x(), leader.y() - agent.y());
        boolean inPlace = escort.slots().isEmpty()
                ? distance >= escort.minDistance() && distance <= escort.distance()
                : agent.crowdAgent().arrived();
        Moment since = inPlace ? null : Objects.requireNonNullElse(watched.straying, now(agent));
        watched.straying = since;
        if (since != null && episode.time() - since.time() > watched.longestStray) {
            watched.longestStray = episode.time() - since.time();
            watched.strayed = since;
        }
    }
}
