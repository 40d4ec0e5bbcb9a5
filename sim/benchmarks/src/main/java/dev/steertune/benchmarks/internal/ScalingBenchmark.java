package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.internal.engine.Outcome;
import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.simulator.internal.world.Episode;
import dev.steertune.simulator.internal.world.Scene;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The cost of an agent's step as the world grows at one density. Setting an episode up is not timed. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ScalingBenchmark {
    @Param({"agents", "obstacles"})
    public String of;

    @Param({"1000", "10000", "100000"})
    public int count;

    private Scene scene;
    private Brains brains;
    private Episode episode;

    @Setup
    public void build() {
        scene = of.equals("agents") ? Worlds.flock(count, 20) : Worlds.forest(count);
        brains = of.equals("agents") ? Worlds.boids() : Worlds.arriveAndAvoid();
    }

    @Setup(Level.Invocation)
    public void start() {
        episode = new Episode(scene, brains, 1);
    }

    @Benchmark
    public Outcome ours(Steps steps) {
        return steps.play(episode, scene.scenario().agentCount());
    }
}
