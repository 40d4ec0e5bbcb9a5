package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The cost of one agent's step as its level grows at one density. Setting an episode up is not timed. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ScalingBenchmark {

    @Param({"1000", "10000", "100000"})
    public int count;

    private PreparedScenario scenario;
    private final SteeringFactory steeringFactory = BenchmarkScenarios.arriveAndAvoid();
    private Episode episode;

    @Setup
    public void build() {
        scenario = BenchmarkScenarios.forest(count);
    }

    @Setup(Level.Invocation)
    public void start() {
        episode = new Episode(scenario, steeringFactory, 1);
    }

    @Benchmark
    public Outcome ours(StepCounter steps) {
        return steps.play(episode, scenario.spec().agentCount());
    }
}
