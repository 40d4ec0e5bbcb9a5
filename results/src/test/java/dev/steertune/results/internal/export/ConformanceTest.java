package dev.steertune.results.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.steering.Controller;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Declaration;
import dev.steertune.steering.spi.Declarations;
import java.io.IOException;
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
 * Holds the exports to the Java runtime, on perceptions recorded now. If this fails after a change in {@code
 * sim/steering}, make the same change in {@code sim/ports/src/csharp} and {@code sim/ports/src/js}.
 */
class ConformanceTest {
    private static final Path DRIVERS = Tools.ROOT.resolve("sim/ports/test");

    @TempDir
    static Path folder;

    private static Trials trials;
    private static Tuned tuned;
    private static Tape tape;

    @BeforeAll
    static void record() throws IOException {
        trials = new Trials();
        tuned = new Tuned(trials.file, "conformance");
        ParameterFile file = ParameterFile.read(Documents.of(trials.file, "trials"), BuiltinSteeringTypes.INSTANCE);
        tape = new Tape(
                trials,
                (trial, seed, interval) -> file.controllerOf(trial.group())
                        .forBody(trial.body(), interval)
                        .create(seed));
        tape.write(folder.resolve("tape"));
        Tools.export(tuned, Target.JSON, "", folder.resolve("json"));
        // A file for each trial, so that a loader need not read them all for each.
        for (Trials.Trial trial : trials.all) {
            ObjectNode own = Json.object().setAll((ObjectNode) tuned.json());
            own.putObject("controllers")
                    .set(trial.group(), tuned.json().path("controllers").path(trial.group()));
            Files.writeString(folder.resolve(trials.all.indexOf(trial) + ".json"), Json.pretty(own));
        }
    }

    @Test
    void theTapeCoversTheWholeCatalogue() {
        assertThat(tape.pushed)
                .containsAll(Declarations.behaviours().stream()
                        .map(Declaration::name)
                        .toList());
        assertThat(tape.chosen)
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
        Tools.export(tuned, Target.JAVA, "", out);
        try (URLClassLoader loader = loader(Tools.compileJava(out))) {
            Object[] groups = loader.loadClass("TunedSteering").getEnumConstants();
            assertSame(new Tape(
                            trials,
                            (trial, seed, interval) -> create(groups[trials.all.indexOf(trial)], seed, interval))
                    .answers());
        }
    }

    @Test
    void theJavaLoaderAnswersAsTheSimulator() throws Exception {
        try (URLClassLoader loader = loader(Tools.compileJava(folder.resolve("json/java")))) {
            Map<String, Object> loaded = new LinkedHashMap<>();
            for (Trials.Trial trial : trials.all) {
                Path file = folder.resolve(trials.all.indexOf(trial) + ".json");
                loaded.put(
                        trial.group(),
                        loader.loadClass("Tuning")
                                .getMethod("load", Path.class, String.class)
                                .invoke(null, file, trial.group()));
            }
            assertSame(new Tape(trials, (trial, seed, interval) -> create(loaded.get(trial.group()), seed, interval))
                    .answers());
        }
    }

    @Test
    void cSharpAnswersAsTheSimulatorAndAllocatesNothing(@TempDir Path out) throws Exception {
        Tools.export(tuned, Target.CSHARP, "", out);
        Tools.compileCSharp(out, DRIVERS.resolve("Replay.cs"));
        Path recorded = folder.resolve("tape");

        assertThat(Tools.run(out, "mono", "Main.exe", recorded, "compiled"))
                .as("bytes allocated")
                .isEqualTo("0");
        assertSame(Tape.read(out.resolve("compiled")));

        Tools.run(out, "mono", "Main.exe", recorded, "loaded", folder);
        assertSame(Tape.read(out.resolve("loaded")));

        // A runtime may work out floats as doubles. A tie can then fall the other way, though seldom.
        Tools.run(out, "mono", "-O=-float32", "Main.exe", recorded, "wide");
        int apart = decisionsApart(Tape.read(out.resolve("wide")));
        System.out.printf("With floats as doubles, %d of %d decisions differ.%n", apart, tape.decisions());
        assertThat(apart).isLessThan(tape.decisions() / 100);
    }

    @Test
    void javaScriptAnswersAsTheSimulatorAndAllocatesNothing(@TempDir Path out) throws Exception {
        Tools.need("node");
        Tools.export(tuned, Target.JS, "", out);
        String bytes = measure(out, "replay.mjs", folder.resolve("tape"), "answers");

        assertSame(Tape.read(out.resolve("answers")));
        System.out.printf("JavaScript allocates %s bytes in %d decisions.%n", bytes, tape.decisions());
        // The measurement itself varies by a few objects.
        assertThat(Long.parseLong(bytes)).as("bytes allocated").isBetween(-4096L, 4096L);
    }

    @Test
    void aJavaScriptGameWithOneControllerAllocatesNothing(@TempDir Path out) throws Exception {
        Tools.need("node");
        for (String combiner :
                Declarations.combiners().stream().map(Declaration::name).toList()) {
            String controller = "{combiner: {type: " + combiner
                    + "}, behaviours: [{type: avoid-collision}, {type: separation}, {type: seek}]}";
            Tools.export(new Tuned(ExampleTest.file(controller), ""), Target.JS, "", out);

            assertThat(measure(out, "loop.mjs")).as(combiner).isEqualTo("0");
        }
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
        return Tools.run(out, Stream.concat(command, Stream.of(arguments)).toArray());
    }

    /** To the bit, but for the sign of a zero. */
    private static void assertSame(double[] actual) {
        int at = 0;
        for (Tape.Track track : tape.tracks) {
            for (int i = 0; i < track.answers.size(); i++, at++) {
                if (actual[at] != track.answers.get(i)) {
                    String what =
                            i < 3 ? "range" : List.of("x", "y", "watched").get(i % 3) + " of decision " + (i / 3 - 1);
                    throw new AssertionError("%s: %s is %s, and %s in the simulator, with %s"
                            .formatted(
                                    track.trial.group(),
                                    what,
                                    actual[at],
                                    track.answers.get(i),
                                    summary(track.trial.group())));
                }
            }
        }
        assertThat(actual).hasSize(at);
    }

    /** By more than 1e-4 of the body's limit. */
    private static int decisionsApart(double[] actual) {
        int at = 0;
        int apart = 0;
        for (Tape.Track track : tape.tracks) {
            for (int i = 3; i < track.answers.size(); i += 3) {
                double gap = Math.hypot(
                        actual[at + i] - track.answers.get(i), actual[at + i + 1] - track.answers.get(i + 1));
                apart += gap <= 1e-4 * track.trial.body().maxAcceleration() ? 0 : 1;
            }
            at += track.answers.size();
        }
        return apart;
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
