package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.internal.engine.Outcome;
import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.simulator.internal.world.Episode;
import dev.steertune.simulator.internal.world.Scene;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A thousand boids for two seconds. */
@State(Scope.Thread)
public class BoidsBenchmark {
    private static final int BOIDS = 1000;
    private static final int STEPS = 100;

    private final Scene scene = Worlds.flock(BOIDS, STEPS);
    private final Brains brains = Worlds.boids();
    private final GdxWorld radius = new GdxWorld(scene, false);
    private final GdxWorld grid = new GdxWorld(scene, true);
    private Episode episode = new Episode(scene, brains, 1);

    @Setup(Level.Invocation)
    public void place() {
        episode = new Episode(scene, brains, 1);
    }

    @Benchmark
    public void steering(Steps steps) {
        steps.steerAndMove(episode, STEPS, BOIDS);
    }

    @Benchmark
    public Outcome episodes(Steps steps) {
        return steps.play(episode, BOIDS);
    }

    @Benchmark
    public void gdxRadius(Steps steps) {
        steps.steps += radius.play(null);
    }

    @Benchmark
    public void gdxGrid(Steps steps) {
        steps.steps += grid.play(null);
    }

    List<String> work() {
        Work ours = new Work();
        Work withRadius = new Work();
        Work withGrid = new Work();
        Episode.play(scene, ours.counting(brains), 1);
        radius.play(withRadius);
        grid.play(withGrid);
        return Stream.of(ours, withRadius, withGrid)
                .map(work -> work.perAgent(BOIDS))
                .toList();
    }
}
