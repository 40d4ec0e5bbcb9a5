package dev.steertune.results.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.steering.Controller;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Declaration;
import dev.steertune.steering.spi.Declarations;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the exports to the Java runtime, on perceptions recorded now. A failure here is a fault in the translator, sim/codegen.
 */
class ConformanceTest {
    private static final Path DRIVERS = Toolchains.ROOT.resolve("sim/ports/test");

    @TempDir
    static Path folder;

    private static ConformanceCases cases;
    private static ExportedParameters tuned;
    private static PerceptionRecording recording;

    @BeforeAll
    static void record() throws IOException {
        cases = new ConformanceCases();
        tuned = new ExportedParameters(cases.file, "conformance");
        recording = PerceptionRecording.inSimulator(cases);
        recording.write(folder.resolve("recording"));
        Toolchains.export(tuned, ExportTarget.JSON, "", folder.resolve("json"));
        // A file for each sample, so that a loader need not read them all for each.
        for (ConformanceCases.Sample sample : cases.all) {
            ObjectNode own = Json.object().setAll((ObjectNode) tuned.json());
            own.putObject("controllers")
                    .set(sample.group(), tuned.json().path("controllers").path(sample.group()));
            Files.writeString(folder.resolve(cases.all.indexOf(sample) + ".json"), Json.pretty(own));
        }
    }

    @Test
    void theRecordingCoversTheWholeCatalogue() {
        assertThat(recording.pushed)
                .containsAll(Declarations.behaviours().stream()
                        .map(Declaration::name)
                        .toList());
        assertThat(recording.chosen)
                .containsAll(
                        Declarations.combiners().stream().map(Declaration::name).toList());

        Set<String> used = new HashSet<>();
        for (JsonNode part : tuned.json().findParents("type")) {
            part.forEachEntry(
                    (name, value) -> used.add(part.path("type").asText() + "." + name + "=" + value.asText()));
        }
        SteeringTypes steeringTypes = BuiltinSteeringTypes.INSTANCE;
        for (Map<String, List<Parameter>> types : List.of(steeringTypes.combiners(), steeringTypes.behaviours())) {
            types.forEach((type, parameters) -> {
                assertThat(used).contains(type + ".type=" + type);
                for (Parameter parameter : parameters) {
                    parameter
                            .choices()
                            .forEach(choice -> assertThat(used).contains(type + "." + parameter.name() + "=" + choice));
                }
            });
        }
    }

    @Test
    void theJavaClassAnswersAsTheSimulator(@TempDir Path out) throws Exception {
        Toolchains.export(tuned, ExportTarget.JAVA, "", out);
        try (URLClassLoader loader = loader(Toolchains.compileJava(out))) {
            Object[] groups = loader.loadClass("TunedSteering").getEnumConstants();
            assertSame(new PerceptionRecording(
                            cases,
                            (sample, seed, interval) -> create(groups[cases.all.indexOf(sample)], seed, interval))
                    .answers());
        }
    }

    @Test
    void theJavaLoaderAnswersAsTheSimulator() throws Exception {
        try (URLClassLoader loader = loader(Toolchains.compileJava(folder.resolve("json/java")))) {
            Map<String, Object> loaded = new LinkedHashMap<>();
            for (ConformanceCases.Sample sample : cases.all) {
                Path file = folder.resolve(cases.all.indexOf(sample) + ".json");
                loaded.put(
                        sample.group(),
                        loader.loadClass("Tuning")
                                .getMethod("load", Path.class, String.class)
                                .invoke(null, file, sample.group()));
            }
            assertSame(new PerceptionRecording(
                            cases, (sample, seed, interval) -> create(loaded.get(sample.group()), seed, interval))
                    .answers());
        }
    }

    @Test
    void cSharpAnswersAsTheSimulatorAndAllocatesNothing(@TempDir Path out) throws Exception {
        Toolchains.export(tuned, ExportTarget.CSHARP, "", out);
        Toolchains.compileCSharp(out, DRIVERS.resolve("Replay.cs"));
        Path recorded = folder.resolve("recording");

        assertThat(Toolchains.run(out, "mono", "Main.exe", recorded, "compiled"))
                .as("bytes allocated")
                .isEqualTo("0");
        assertSame(PerceptionRecording.read(out.resolve("compiled")));

        Toolchains.run(out, "mono", "Main.exe", recorded, "loaded", folder);
        assertSame(PerceptionRecording.read(out.resolve("loaded")));

        // Unity's Mono works out floats as doubles.
        Toolchains.run(out, "mono", "-O=-float32", "Main.exe", recorded, "wide");
        assertSame(PerceptionRecording.read(out.resolve("wide")));
    }

    @Test
    void javaScriptAnswersAsTheSimulatorAndAllocatesNothing(@TempDir Path out) throws Exception {
        Toolchains.need("node");
        Toolchains.export(tuned, ExportTarget.JS, "", out);
        String bytes = measure(out, "replay.mjs", folder.resolve("recording"), "answers");

        assertSame(PerceptionRecording.read(out.resolve("answers")));
        System.out.printf("JavaScript allocates %s bytes in %d decisions.%n", bytes, recording.decisions());
        // The measurement itself varies by a few objects.
        assertThat(Long.parseLong(bytes)).as("bytes allocated").isBetween(-4096L, 4096L);
    }

    @Test
    void aJavaScriptGameWithOneControllerAllocatesNothing(@TempDir Path out) throws Exception {
        Toolchains.need("node");
        for (String combiner :
                Declarations.combiners().stream().map(Declaration::name).toList()) {
            String controller = "{combiner: {type: " + combiner
                    + "}, behaviours: [{type: avoid-collision}, {type: separation}, {type: seek}]}";
            Toolchains.export(new ExportedParameters(ExampleTest.file(controller), ""), ExportTarget.JS, "", out);

            assertThat(measure(out, "loop.mjs")).as(combiner).isEqualTo("0");
        }
    }

    /** GDScript has only doubles. Where two directions are all but equal, it may choose the other, and a controller
     * with a memory then differs for a while. */
    @Test
    void gdScriptAnswersNearlyAsTheSimulator() throws Exception {
        try (InputStream runtime = ExportFiles.class.getResourceAsStream("godot/runtime.gd")) {
            Files.copy(runtime, folder.resolve("runtime.gd"));
        }
        List<String> lines = GodotRunner.drive(folder, "replay.gd", "--", "100");

        assertThat(lines).hasSameSizeAs(recording.tracks);
        int decisions = 0;
        int different = 0;
        for (int i = 0; i < lines.size(); i++) {
            PerceptionRecording.Track track = recording.tracks.get(i);
            double[] theirs = GodotRunner.doubles(lines.get(i));
            assertThat(theirs).hasSize(Math.min(track.answers.size(), 3 + 3 * 100));
            for (int k = 0; k < 3; k++) {
                assertThat(theirs[k]).isCloseTo(track.answers.get(k), withinPercentage(0.001));
            }
            int before = different;
            for (int k = 3; k < theirs.length; k += 3, decisions++) {
                double error = Math.hypot(theirs[k] - track.answers.get(k), theirs[k + 1] - track.answers.get(k + 1));
                different += error <= 0.001 * track.sample.body().maxAcceleration() ? 0 : 1;
            }
            if (different > before + 20) {
                System.out.printf("%s: %d decisions differ.%n", track.sample.group(), different - before);
            }
        }
        System.out.printf("GDScript differs in %d of %d decisions.%n", different, decisions);
        assertThat(different).isLessThan(decisions / 100);
    }

    /** Runs a driver with room for all that it allocates, and with compiling that waits for no other thread. */
    private static String measure(Path out, String driver, Object... arguments) throws Exception {
        Stream<Object> command = Stream.of(
                "node",
                "--expose-gc",
                "--min-semi-space-size=128",
                "--max-semi-space-size=128",
                "--no-concurrent-recompilation",
                DRIVERS.resolve(driver),
                "steertune.mjs");
        return Toolchains.run(out, Stream.concat(command, Stream.of(arguments)).toArray());
    }

    /** To the bit, but for the sign of a zero. */
    private static void assertSame(double[] actual) {
        int at = 0;
        for (PerceptionRecording.Track track : recording.tracks) {
            for (int i = 0; i < track.answers.size(); i++, at++) {
                if (actual[at] != track.answers.get(i)) {
                    String what =
                            i < 3 ? "range" : List.of("x", "y", "watched").get(i % 3) + " of decision " + (i / 3 - 1);
                    throw new AssertionError("%s: %s is %s, and %s in the simulator, with %s"
                            .formatted(
                                    track.sample.group(),
                                    what,
                                    actual[at],
                                    track.answers.get(i),
                                    summary(track.sample.group())));
                }
            }
        }
        assertThat(actual).hasSize(at);
    }

    private static String summary(String group) {
        String controller = Json.line(tuned.json().path("controllers").path(group));
        return controller.substring(0, Math.min(controller.length(), 3000));
    }

    private static URLClassLoader loader(Path classes) throws IOException {
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Controller.class.getClassLoader());
    }

    private static Controller create(Object tuning, int seed, double interval) throws ReflectiveOperationException {
        return (Controller)
                tuning.getClass().getMethod("create", int.class, double.class).invoke(tuning, seed, interval);
    }
}
