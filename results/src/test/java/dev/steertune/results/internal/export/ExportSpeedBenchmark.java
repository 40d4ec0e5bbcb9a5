package dev.steertune.results.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the C# and JavaScript runtimes beside those of another version, on the decisions of {@link ConformanceTest}. The
 * property {@code steertune.against} names a folder that the other version exported with {@code --target json}.
 */
class ExportSpeedBenchmark {
    private static final Path DRIVERS = Toolchains.ROOT.resolve("sim/ports/test");
    private static final int ROUNDS = 3;

    @TempDir
    Path folder;

    @Test
    void compare() throws Exception {
        Path against = Path.of(System.getProperty("steertune.against"));
        ConformanceCases cases = new ConformanceCases();
        PerceptionRecording recording = PerceptionRecording.inSimulator(cases);
        Path recorded = folder.resolve("recording");
        recording.write(recorded);
        List<Path> versions = List.of(folder.resolve("ours"), folder.resolve("theirs"));
        for (Path version : versions) {
            Toolchains.export(new ExportedParameters(cases.file, ""), ExportTarget.JS, "", version);
            Toolchains.export(new ExportedParameters(cases.file, ""), ExportTarget.CSHARP, "", version);
        }
        swap(
                versions.get(1).resolve("steertune.mjs"),
                ExportTemplates.read("js/runtime.mjs"),
                Files.readString(against.resolve("js/steertune.mjs")));
        swap(
                versions.get(1).resolve("Steertune.cs"),
                ExportTemplates.read("csharp/Vec2.cs") + "\n" + ExportTemplates.read("csharp/Runtime.cs"),
                Files.readString(against.resolve("csharp/Steertune.cs")));
        for (Path version : versions) {
            Toolchains.compileCSharp(version, DRIVERS.resolve("Replay.cs"), "-optimize+", "-checked-");
        }

        print(
                "JavaScript",
                recording,
                versions,
                "env",
                "PASSES=30",
                "node",
                "--expose-gc",
                DRIVERS.resolve("replay.mjs"),
                "steertune.mjs",
                recorded,
                "answers");
        print("C#", recording, versions, "env", "PASSES=10", "mono", "Main.exe", recorded, "answers");
    }

    private static void swap(Path file, String runtime, String other) throws IOException {
        String source = Files.readString(file);
        assertThat(source.contains(runtime)).isTrue();
        Files.writeString(file, source.replace(runtime, other));
    }

    private static void print(String language, PerceptionRecording recording, List<Path> versions, Object... command)
            throws Exception {
        double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
        for (int run = 0; run < 2 * ROUNDS; run++) {
            double microseconds = Double.parseDouble(Toolchains.run(versions.get(run % 2), command)
                    .lines()
                    .toList()
                    .get(1));
            least[run % 2] = Math.min(least[run % 2], microseconds / recording.decisions());
        }
        System.out.printf(
                "%s: %.2f us a decision against %.2f, or %.2f times the time%n",
                language, least[0], least[1], least[0] / least[1]);
    }
}
