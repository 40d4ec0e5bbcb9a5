package dev.steertune.simulator.spi.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whole episodes, to the last bit. If this fails on purpose, raise {@link EpisodeMetrics#SIMULATION_VERSION} and pin again. A
 * new behaviour or combiner joins these episodes, and needs only the new pin.
 */
class PinnedResultsTest {
    private static final String PINNED = "version 1: 2b6a318381b0c1df";

    /** Prints the fingerprint, for a JVM that is started with other flags. */
    public static void main(String[] args) {
        System.out.print(fingerprint());
    }

    private static String fingerprint() {
        List<String> scenes = List.of(
                "paper/d-holes-in-walls", "tasks/route", "tasks/collect", "tasks/rest", "tasks/tag", "tasks/flock");
        List<String> combiners = new ArrayList<>(Play.combiners());
        combiners.add(
                "{type: context, solver: elastic, receptors: 21, angleMapping: inverse-square-root, distanceMapping: inverse-squared, blur: 0.5, history: 0.3}");
        String behaviours = BuiltinSteeringTypes.INSTANCE.behaviours().keySet().stream()
                .map(name -> "{type: " + name + ", weight: " + (name.equals("seek") ? 3 : 0.3) + "}")
                .collect(Collectors.joining(", "));
        StringBuilder bits = new StringBuilder();
        for (String name : scenes) {
            PreparedScenario scene = Play.shipped(name);
            for (String combiner : combiners) {
                Outcome outcome = Episode.play(scene, Play.steeringFactory(combiner, behaviours), 1);
                IntStream.range(0, outcome.size()).forEach(i -> bits.append(Double.doubleToLongBits(outcome.value(i))));
            }
        }
        return "version " + EpisodeMetrics.SIMULATION_VERSION + ": "
                + Json.hash(bits.toString()).substring(0, 16);
    }

    private static String inAnotherJvm(String javaHome, String flags) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Path.of(javaHome, "bin", "java").toString(), "-XX:+UseSerialGC"));
        command.addAll(List.of(flags.split(" ", -1)));
        command.add("-Dsteertune.root=" + System.getProperty("steertune.root"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), PinnedResultsTest.class.getName()));
        Process jvm = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String printed = new String(jvm.getInputStream().readAllBytes(), UTF_8);
        assertThat(jvm.waitFor()).isZero();
        return printed;
    }

    @Test
    void withTheMachinesOwnVectors() {
        assertThat(fingerprint()).isEqualTo(PINNED);
    }

    /** Without the module, the scalar kernel has to take over by itself. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-XX:TieredStopAtLevel=1",
                "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=32",
                "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=16"
            })
    void withNoVectorsAndWithNarrowerOnes(String flags) throws Exception {
        assertThat(inAnotherJvm(System.getProperty("java.home"), flags)).isEqualTo(PINNED);
    }

    @Test
    void onAnotherJdk() throws Exception {
        String other = System.getenv("OTHER_JAVA_HOME");
        assumeTrue(other != null, "OTHER_JAVA_HOME names no second JDK");
        assertThat(inAnotherJvm(other, "--add-modules=jdk.incubator.vector")).isEqualTo(PINNED);
    }
}
