package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.internal.episode.EpisodeState;
import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.steering.crowd.CrowdAgent;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Has JMH report agent-steps a second, as episodes differ in length. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.OPERATIONS)
public class StepCounter {
    public long steps;

    @Setup(Level.Iteration)
    public void clear() {
        steps = 0;
    }

    /** Does only the part of a step that gdx-ai does too: no contacts, tasks or metrics. */
    void steerAndMove(EpisodeState state, long length) {
        for (int i = 0; i < length; i++) {
            for (AgentBody body : state.world.agents) {
                // The crowd leaves the contacts of a synced agent to the game.
                CrowdAgent agent = body.crowdAgent;
                agent.sync(agent.x(), agent.y(), agent.vx(), agent.vy());
            }
            state.world.crowd.update(state.world.timeStep);
        }
        steps += length * state.world.agents.size();
    }

    /** Plays an episode out, with its metrics. */
    Outcome play(Episode episode, int agents) {
        while (!episode.isOver()) {
            episode.step();
            steps += agents;
        }
        return episode.outcome();
    }
}
