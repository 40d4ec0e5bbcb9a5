package dev.steertune.simulator.spi.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.template.Templates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares whole episodes, bit for bit, with one hash for each behaviour and combiner in pinned-results.txt. A new
 * behaviour or combiner adds a line and changes no other. To change a line on purpose, raise
 * {@link EpisodeMetrics#SIMULATION_VERSION}. Running this class prints the file.
 */
class PinnedResultsTest {
    private static final List<String> PINNED = Templates.read(PinnedResultsTest.class, "/pinned-results.txt")
            .lines()
            .toList();

    private static final List<PreparedScenario> SCENARIOS = Stream.concat(
                    Stream.of(
                                    "paper/d-holes-in-walls",
                                    "tasks/route",
                                    "tasks/collect",
                                    "tasks/rest",
                                    "tasks/tag",
                                    "tasks/flock")
                            .map(Play::shipped),
                    Stream.of(Play.scene("""
                    timeLimit: 8
                    obstacles: [{type: circle, center: [3, 0.2], radius: 0.7}, {type: wall, from: [6, -1], to: [6, 2]}]
                    agents:
                      - {group: leader, start: [0, 0], route: {waypoints: [[9, 0]], plan: true}, BODY}
                      - {group: guard, start: [0, 1], escort: {group: leader}, threat: hunter, BODY}
                      - {group: hunter, start: [4, 3], catch: {group: leader}, scored: false, BODY}
                    """.replace("BODY", Play.BODY))))
            .toList();

    /** A fixed list, so that a new behaviour changes no combiner's hash. */
    private static final String UNDER_COMBINERS = """
            {type: avoid-collision, priority: 1}, {type: separation, priority: 1}, {type: evade, priority: 2},
            {type: wander, weight: 0.3, priority: 3}, {type: seek, weight: 3, priority: 3}""";

    private static final String CONTEXT_OPTIONS =
            "{type: context, solver: elastic, receptors: 21, angleMapping: inverse-square-root, distanceMapping: inverse-squared, blur: 0.5, history: 0.3}";

    private static final String FILTERED =
            "controllers: {default: {combiner: orca, safety: true, behaviours: [evade, seek]}}";

    public static void main(String[] args) {
        hashes().forEach(System.out::println);
    }

    private static List<String> hashes() {
        List<String> lines = new ArrayList<>(List.of("version " + EpisodeMetrics.SIMULATION_VERSION));
        for (String behaviour : BuiltinSteeringTypes.INSTANCE.behaviours().keySet()) {
            // Seek keeps the agents moving. One combiner takes the behaviour's force, and the other its goals.
            lines.add("behaviour " + behaviour + " "
                    + hash(behaviour + ", {type: seek, weight: 0.9}", "blend", "context"));
        }
        for (String combiner : Play.combiners()) {
            lines.add("combiner " + combiner + " " + hash(UNDER_COMBINERS, combiner));
        }
        lines.add("options context " + hash(UNDER_COMBINERS, CONTEXT_OPTIONS));
        lines.add("options safety " + hash(Play.steeringFactory(Play.yaml(FILTERED))));
        return lines;
    }

    private static String hash(String behaviours, String... combiners) {
        return hash(Stream.of(combiners)
                .map(combiner -> Play.steeringFactory(combiner, behaviours))
                .toArray(SteeringFactory[]::new));
    }

    private static String hash(SteeringFactory... steerings) {
        StringBuilder bits = new StringBuilder();
        for (PreparedScenario scenario : SCENARIOS) {
            for (SteeringFactory steering : steerings) {
                Outcome outcome = Episode.play(scenario, steering, 1);
                IntStream.range(0, outcome.size()).forEach(i -> bits.append(Double.doubleToLongBits(outcome.value(i))));
            }
        }
        return Json.hash(bits.toString()).substring(0, 16);
    }

    private static List<String> inAnotherJvm(String javaHome, String flags) throws IOException, InterruptedException {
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
        return printed.lines().toList();
    }

    @Test
    void withTheMachinesOwnVectors() {
        assertThat(hashes()).containsExactlyInAnyOrderElementsOf(PINNED);
    }

    /** Two equal hashes would mean that the scenarios give those behaviours nothing to do. */
    @Test
    void everyHashIsDifferent() {
        assertThat(PINNED).map(line -> line.substring(line.lastIndexOf(' '))).doesNotHaveDuplicates();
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
        assertThat(inAnotherJvm(System.getProperty("java.home"), flags)).containsExactlyInAnyOrderElementsOf(PINNED);
    }

    @Test
    void onAnotherJdk() throws Exception {
        String other = System.getenv("OTHER_JAVA_HOME");
        assumeTrue(other != null, "OTHER_JAVA_HOME names no second JDK");
        assertThat(inAnotherJvm(other, "--add-modules=jdk.incubator.vector"))
                .containsExactlyInAnyOrderElementsOf(PINNED);
    }
}
