package dev.steertune.benchmarks.internal;

import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One benchmark method, measured in a JVM of its own. */
final class JmhRunner {
    private static final int ROUNDS = 3;

    private final ChainedOptionsBuilder options;

    JmhRunner(Class<?> benchmark, String method, String... jvmFlags) {
        // With -Xbatch a benchmark waits for the compiler, which would otherwise still be busy with the set-up's code.
        Stream<String> usual = Stream.of("--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC", "-Xbatch");
        options = new OptionsBuilder()
                .include(benchmark.getName() + "\\." + method + "$")
                .jvmArgs(Stream.concat(usual, Stream.of(jvmFlags)).toArray(String[]::new))
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(300))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    JmhRunner with(String parameter, Object value) {
        options.param(parameter, value.toString());
        return this;
    }

    /** The median of the iterations, for an agent's step if the benchmark counts those and otherwise for a call. */
    double nanoseconds() throws RunnerException {
        RunResult run = new Runner(options.build()).runSingle();
        Result<?> rate = run.getSecondaryResults().getOrDefault("steps", run.getPrimaryResult());
        return 1e9 / rate.getStatistics().getPercentile(50);
    }

    /** The {@link #nanoseconds} of each, as the median of rounds taken in turn, so that a slow spell hits all alike. */
    static double[] inTurn(JmhRunner... benchmarks) throws RunnerException {
        double[][] rounds = new double[benchmarks.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < benchmarks.length; i++) {
                rounds[i][round] = benchmarks[i].nanoseconds();
            }
        }
        return Stream.of(rounds)
                .mapToDouble(times -> DoubleStream.of(times).sorted().toArray()[ROUNDS / 2])
                .toArray();
    }

    double bytesAllocated() throws RunnerException {
        RunResult run = new Runner(options.addProfiler("gc").build()).runSingle();
        return Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getStatistics()
                .getPercentile(50);
    }
}
