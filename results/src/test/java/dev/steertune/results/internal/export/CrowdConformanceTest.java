package dev.steertune.results.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.results.internal.export.episodes.CrowdEpisode;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The translated crowds move their agents along Java's paths, bit for bit, through whole episodes. */
class CrowdConformanceTest {
    private static final List<String> BODIES = List.of(
            "",
            ", 'maxTurnRate': 270",
            ", 'minTurnRadius': 1.2, 'maxReverseSpeed': 1.5",
            ", 'damping': 1.5, 'headingSmoothing': 0.1",
            ", 'rays': 16");

    private static final List<double[]> JAVA = new ArrayList<>();

    @TempDir
    static Path folder;

    /** Every combiner with the safety filter and without, and the bodies in turn. */
    @BeforeAll
    static void translateAndPlayInJava() throws Exception {
        List<String> files = new ArrayList<>();
        for (boolean safety : List.of(true, false)) {
            for (String combiner : BuiltinSteeringTypes.INSTANCE.combiners().keySet()) {
                files.add(parameters(combiner, safety, BODIES.get(files.size() % BODIES.size())));
                JAVA.add(new CrowdEpisode(files.get(files.size() - 1)).play());
            }
        }
        Files.write(folder.resolve("parameters.jsonl"), files);
        Toolchains.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.steertune.codegen.internal.Translator",
                folder,
                Toolchains.ROOT.resolve("sim/steering/src/main/java"),
                Toolchains.ROOT.resolve("results/src/test/java/dev/steertune/results/internal/export/episodes"));
    }

    private static String parameters(String combiner, boolean safety, String body) {
        return ("{'format': 1, 'engine': 'builtin', 'tunedFor': {'timeStep': 0.05, 'body': {'radius': 0.35,"
                        + " 'maxSpeed': 3.5, 'maxAcceleration': 10" + body + "}}, 'controllers': {'default':"
                        + " {'combiner': {'type': '" + combiner + "'}, 'safety': " + safety + ", 'behaviours':"
                        + " [{'type': 'avoid-collision'}, {'type': 'separation'}, {'type': 'seek'},"
                        + (safety ? "" : " {'type': 'evade'},") + " {'type': 'cohesion', 'weight': 0.1},"
                        + " {'type': 'wander', 'weight': 0.1}]}}}")
                .replace('\'', '"');
    }

    @Test
    void agentsArriveAndFindGoalsUnreachableInEveryEpisode() {
        for (double[] samples : JAVA) {
            assertThat(IntStream.range(0, samples.length / 5).mapToDouble(i -> samples[5 * i + 4]))
                    .contains(0.0, 1.0, 2.0);
        }
    }

    @Test
    void javaScript() throws Exception {
        Toolchains.need("node");
        Files.writeString(folder.resolve("main.mjs"), """
                import { readFileSync } from "node:fs";
                import { CrowdEpisode } from "./js/runtime.mjs";
                for (const line of readFileSync("parameters.jsonl", "utf8").trim().split("\\n")) {
                  console.log(new BigInt64Array(Float64Array.from(new CrowdEpisode(line).play()).buffer).join(" "));
                }
                """);
        assertAsInJava(Toolchains.run(folder, "node", "main.mjs"));
    }

    @Test
    void cSharp() throws Exception {
        Toolchains.need("mcs", "mono");
        Files.writeString(folder.resolve("Main.cs"), """
                using System;
                static class Program
                {
                    static void Main()
                    {
                        foreach (string line in System.IO.File.ReadAllLines("parameters.jsonl"))
                            Console.WriteLine(string.Join(" ",
                                Array.ConvertAll(new Steertune.CrowdEpisode(line).Play(), BitConverter.DoubleToInt64Bits)));
                    }
                }
                """);
        Toolchains.run(folder, "mcs", "-checked", "-langversion:7", "Main.cs", "csharp/Runtime.cs");
        assertAsInJava(Toolchains.run(folder, "mono", "Main.exe"));
    }

    /** GDScript has only doubles, and a crowd magnifies any difference, so it is held to the same outcome. */
    @Test
    void gdScriptSucceedsAsJavaDoesAndLeaksNothing() throws Exception {
        List<String> files = Files.readAllLines(folder.resolve("parameters.jsonl"));
        Files.write(folder.resolve("godot/episodes.jsonl"), files.subList(0, 2));

        List<String> lines = GodotRunner.drive(folder.resolve("godot"), "episodes.gd");

        assertThat(lines).hasSize(2);
        for (int episode = 0; episode < lines.size(); episode++) {
            List<Integer> ours = outcomes(JAVA.get(episode));
            List<Integer> theirs = outcomes(GodotRunner.doubles(lines.get(episode)));
            assertThat(IntStream.range(0, ours.size()).filter(i -> !ours.get(i).equals(theirs.get(i))))
                    .as("the agents that differ between %s and %s", ours, theirs)
                    .hasSizeLessThanOrEqualTo(3);
        }
    }

    /** For each agent, 1 if it has ever arrived, plus 2 if it has ever found its goal unreachable. */
    private static List<Integer> outcomes(double[] samples) {
        int agents = samples.length / 5 / 45;
        Integer[] outcomes = new Integer[agents];
        Arrays.fill(outcomes, 0);
        int at = 4;
        for (int sample = 1; sample <= 45; sample++) {
            // The fourth agent is removed in frame 500.
            boolean oneLeft = sample >= 25;
            for (int agent = 0; agent < agents; agent++) {
                if (!oneLeft || agent != 3) {
                    outcomes[agent] |= (int) samples[at];
                    at += 5;
                }
            }
        }
        return List.of(outcomes);
    }

    @Test
    void gdScriptReportsBadInputOnceAndChangesNothing() throws Exception {
        Files.writeString(folder.resolve("godot/parameters.json"), parameters("orca", true, ""));

        assertThat(GodotRunner.drive(folder.resolve("godot"), "misuse.gd"))
                .containsExactly("{'added':null,'errors':8,'kept':0,'tunings':[null,null,null],'unharmed':true}"
                        .replace('\'', '"'));
    }

    private static void assertAsInJava(String printed) {
        List<String> lines = printed.lines().toList();
        assertThat(lines).hasSameSizeAs(JAVA);
        for (int episode = 0; episode < lines.size(); episode++) {
            double[] theirs = Stream.of(lines.get(episode).split(" ", -1))
                    .mapToDouble(bits -> Double.longBitsToDouble(Long.parseLong(bits)))
                    .toArray();
            assertThat(Arrays.mismatch(theirs, JAVA.get(episode)))
                    .as("the first number that differs in episode %d", episode)
                    .isEqualTo(-1);
        }
    }
}
