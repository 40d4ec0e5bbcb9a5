package dev.steertune.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Times whole runs of one checkout's launcher. */
final class LauncherTimer {
    private static final int QUICK_RUNS = 5;

    /** Java cannot ask for the processor time of a process that has ended. */
    private static final String TIMED = "TIMEFORMAT='%3R %3U %3S'; { time \"$@\" >log.txt 2>&1; } 2>time.txt";

    record Seconds(double wall, double processor) {
        Seconds plus(Seconds other) {
            return new Seconds(wall + other.wall, processor + other.processor);
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f s (%.2f s of CPU)", wall, processor);
        }
    }

    final Path checkout;

    /** The commands' working folder. */
    final Path folder;

    private final String javaOptions;
    private int runs;

    /** Builds the checkout, if it has to be. */
    LauncherTimer(Path checkout, String javaOptions) throws IOException, InterruptedException {
        this.checkout = checkout.toAbsolutePath();
        this.javaOptions = javaOptions;
        folder = Files.createTempDirectory(Path.of("sim/benchmarks/target"), "runs")
                .toAbsolutePath();
        run("--version");
    }

    /** The median of a few runs. */
    Seconds quick(Object... arguments) throws IOException, InterruptedException {
        List<Seconds> times = new ArrayList<>();
        for (int i = 0; i < QUICK_RUNS; i++) {
            times.add(run(arguments));
        }
        times.sort(Comparator.comparingDouble(Seconds::wall));
        return times.get(QUICK_RUNS / 2);
    }

    Seconds tune(Path job, String... flags) throws IOException, InterruptedException {
        runs++;
        List<Object> arguments = new ArrayList<>(List.of("tune", job, "--out", lastRun(), "--store", "store.db"));
        arguments.addAll(List.of(flags));
        return run(arguments.toArray());
    }

    Path lastRun() {
        return folder.resolve("run" + runs);
    }

    Seconds run(Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("bash", "-c", TIMED, "bash", checkout + "/steertune"));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        ProcessBuilder launcher = new ProcessBuilder(command).directory(folder.toFile());
        launcher.environment().put("STEERTUNE_JAVA_OPTS", javaOptions);
        if (launcher.start().waitFor() != 0) {
            throw new IOException(command + " failed:\n" + Files.readString(folder.resolve("log.txt")));
        }
        String[] times =
                Files.readString(folder.resolve("time.txt")).replace(',', '.').split(" ", -1);
        return new Seconds(Double.parseDouble(times[0]), Double.parseDouble(times[1]) + Double.parseDouble(times[2]));
    }
}
