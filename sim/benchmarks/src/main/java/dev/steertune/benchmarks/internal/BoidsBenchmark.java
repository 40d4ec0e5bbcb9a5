package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.internal.episode.EpisodeState;
import dev.steertune.simulator.internal.episode.EpisodeTemplate;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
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

    private final PreparedScenario scenario = BenchmarkScenarios.flock(BOIDS, STEPS);
    private final SteeringFactory steeringFactory = BenchmarkScenarios.boids();
    private final GdxWorld radius = new GdxWorld(scenario, false);
    private final GdxWorld grid = new GdxWorld(scenario, true);
    private final EpisodeTemplate template = new EpisodeTemplate(scenario.spec());
    private EpisodeState state = new EpisodeState(template, steeringFactory, 1);
    private Episode episode = new Episode(scenario, steeringFactory, 1);

    @Setup(Level.Invocation)
    public void place() {
        state = new EpisodeState(template, steeringFactory, 1);
        episode = new Episode(scenario, steeringFactory, 1);
    }

    @Benchmark
    public void steering(StepCounter steps) {
        steps.steerAndMove(state, STEPS);
    }

    @Benchmark
    public Outcome episodes(StepCounter steps) {
        return steps.play(episode, BOIDS);
    }

    @Benchmark
    public void gdxRadius(StepCounter steps) {
        steps.steps += radius.play(null);
    }

    @Benchmark
    public void gdxGrid(StepCounter steps) {
        steps.steps += grid.play(null);
    }

    List<String> work() {
        WorkCounter ours = new WorkCounter();
        WorkCounter withRadius = new WorkCounter();
        WorkCounter withGrid = new WorkCounter();
        Episode.play(scenario, ours.counting(steeringFactory), 1);
        radius.play(withRadius);
        grid.play(withGrid);
        return Stream.of(ours, withRadius, withGrid)
                .map(work -> work.perAgent(BOIDS))
                .toList();
    }
}
