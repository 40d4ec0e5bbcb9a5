package dev.steertune.benchmarks.internal;

import static dev.steertune.benchmarks.internal.Benchmarks.print;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.benchmarks.internal.LauncherTimer.Seconds;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole commands of this checkout beside those of release 0.1.0. */
final class ReleaseBenchmark {
    private static final Path MAP =
            Path.of("../shared/data/movingai/32room_000.map").toAbsolutePath();

    private record Result(Seconds seconds, String note) {}

    private interface TimedCommand {
        Result run(LauncherTimer launcher) throws IOException, InterruptedException;
    }

    private final LauncherTimer ours;
    private final LauncherTimer release;

    ReleaseBenchmark(Path releaseCheckout) throws IOException, InterruptedException {
        ours = new LauncherTimer(Path.of(""), "");
        release = new LauncherTimer(releaseCheckout, "");
    }

    void run() throws IOException, InterruptedException {
        Path scene = release.checkout.resolve("configs/scenarios/paper/e-complex-arrangement.yaml");
        Path defaults = release.checkout.resolve("configs/params/defaults.yaml");
        Path forest =
                Files.writeString(ours.folder.resolve("forest.json"), Json.pretty(BenchmarkScenarios.forestOfBoxes()));
        Path barn = Files.writeString(ours.folder.resolve("barn.json"), Json.pretty(BenchmarkScenarios.barnJob()));

        compare("--help", it -> new Result(it.quick("--help"), ""));
        compare("simulate one small scenario", it -> new Result(it.quick("simulate", scene, "--params", defaults), ""));
        compare(
                "simulate 300 agents in a forest of boxes",
                it -> new Result(it.run("simulate", forest, "--params", defaults), ""));
        compare("tune the quick start", it -> tuned(it, it.tune(it.checkout.resolve("configs/jobs/quickstart.yaml"))));
        compare("tune on BARN, all combiners, no budget", it -> tuned(it, it.tune(barn)));
        compare("import and tune a map of 512 x 512", it -> {
            Seconds imported = it.run("import", MAP, "--out", "map");
            Result tuned = tuned(it, it.tune(it.folder.resolve("map/job.yaml")));
            return new Result(imported.plus(tuned.seconds), tuned.note + "; the import took " + imported);
        });
    }

    private void compare(String title, TimedCommand command) throws IOException, InterruptedException {
        Result before = command.run(release);
        Result now = command.run(ours);
        print("%s: %.2f x as fast", title, before.seconds.wall() / now.seconds.wall());
        print("  release %s%s", before.seconds, before.note);
        print("  now     %s%s", now.seconds, now.note);
    }

    private static Result tuned(LauncherTimer launcher, Seconds seconds) throws IOException {
        JsonNode summary =
                Documents.read(launcher.lastRun().resolve("summary.json")).toJson();
        double success = summary.requiredAt("/start/test/metrics/success/mean").asDouble()
                + summary.requiredAt("/gain/success/mean").asDouble();
        try (Stream<Path> files = Files.walk(launcher.lastRun())) {
            long bytes = files.map(Path::toFile)
                    .filter(File::isFile)
                    .mapToLong(File::length)
                    .sum();
            return new Result(
                    seconds,
                    String.format(
                            Locale.ROOT,
                            "; %,d episodes, test success %.0f%%, a folder of %.1f MB",
                            summary.requiredAt("/effort/episodes").asLong(),
                            100 * success,
                            bytes / 1e6));
        }
    }
}
