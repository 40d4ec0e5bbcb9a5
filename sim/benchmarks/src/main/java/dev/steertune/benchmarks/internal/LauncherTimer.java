package dev.steertune.benchmarks.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Times whole runs of the launcher. */
final class LauncherTimer {

    private static final int QUICK_RUNS = 5;

    private final Path scratch = Files.createTempDirectory(Path.of("sim/benchmarks/target"), "runs");
    private final Path log = scratch.resolve("log.txt");
    private int runs;

    LauncherTimer() throws IOException {}

    /** The median of a few runs, after one that may have to build. */
    double quick(String... arguments) throws IOException, InterruptedException {
        seconds("", List.of(arguments));
        double[] times = new double[QUICK_RUNS];
        for (int i = 0; i < times.length; i++) {
            times[i] = seconds("", List.of(arguments));
        }
        Arrays.sort(times);
        return times[QUICK_RUNS / 2];
    }

    /** Tunes context steering on BARN. */
    double tune(String javaOptions, long episodes, String... flags) throws IOException, InterruptedException {
        ObjectNode job = Json.object().put("name", "barn");
        job.putArray("combiners").add("context");
        job.putObject("budget").put("episodes", episodes);
        job.putObject("scenarios").putArray("train").add(BenchmarkScenarios.BARN.toAbsolutePath() + "/train/*.json");
        Path file = Files.writeString(scratch.resolve("job.json"), Json.pretty(job));
        List<String> arguments = new ArrayList<>(List.of(
                "tune",
                file.toString(),
                "--out",
                scratch.resolve("run" + ++runs).toString()));
        arguments.addAll(List.of("--store", scratch.resolve("store.db").toString()));
        arguments.addAll(List.of(flags));
        return seconds(javaOptions, arguments);
    }

    /** The parameter file of the last {@link #tune}. */
    String parameters() throws IOException {
        return Files.readString(scratch.resolve("run" + runs).resolve("params.json"));
    }

    private double seconds(String javaOptions, List<String> arguments) throws IOException, InterruptedException {
        ProcessBuilder launcher = new ProcessBuilder(
                Stream.concat(Stream.of("./steertune"), arguments.stream()).toList());
        launcher.environment().put("STEERTUNE_JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        if (launcher.redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("steertune " + arguments + " failed:\n" + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
