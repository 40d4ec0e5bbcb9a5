package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.spi.simulation.Episode;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Steps of one long episode, for JMH's allocation profiler. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class AllocationBenchmark {
    /** {@link Benchmarks} runs it with each combiner. */
    @Param("context")
    public String combiner;

    private Episode episode;

    @Setup
    public void start() {
        episode = new Episode(
                BenchmarkScenarios.carousel(),
                BenchmarkScenarios.steeringFactory(combiner, "avoid-collision", "separation", "seek"),
                1);
    }

    @Benchmark
    public void step() {
        episode.step();
    }
}
