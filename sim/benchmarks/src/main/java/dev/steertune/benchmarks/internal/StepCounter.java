package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.simulation.Episode;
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

    /** Does only what gdx-ai does. */
    void steerAndMove(Episode episode, long length, int agents) {
        for (int i = 0; i < length; i++) {
            episode.steerAndMove();
        }
        steps += length * agents;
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
