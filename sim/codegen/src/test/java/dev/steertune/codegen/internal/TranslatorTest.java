package dev.steertune.codegen.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.codegen.internal.sample.SubsetSample;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslatorTest {
    private static final Path SAMPLE = Path.of(
            System.getProperty("steertune.root"), "sim/codegen/src/test/java/dev/steertune/codegen/internal/sample");

    @TempDir
    Path out;

    @Test
    void javaScriptGivesJavasResults() throws Exception {
        Translator.translate(List.of(SAMPLE), out);
        Files.writeString(out.resolve("main.mjs"), """
                import { SubsetSample } from "./js/runtime.mjs";
                console.log(new SubsetSample().run(7, 0.1).join(" "));
                """);
        assertAsInJava(run("node", "main.mjs"));
    }

    @Test
    void cSharpGivesJavasResultsEvenWhereOverflowIsCheckedAndFloatsAreWide() throws Exception {
        Translator.translate(List.of(SAMPLE), out);
        Files.writeString(out.resolve("Main.cs"), """
                static class Program
                {
                    static void Main()
                    {
                        foreach (double result in new Steertune.SubsetSample().Run(7, 0.1))
                            System.Console.Write(Steertune.Internal.Support.Text(result) + " ");
                    }
                }
                """);
        run("mcs", "-checked", "-langversion:7", "Main.cs", "csharp/Runtime.cs");
        assertAsInJava(run("mono", "-O=-float32", "Main.exe"));
    }

    @Test
    void gdScriptGivesJavasResultsButForTheRoundingOfFloats() throws Exception {
        Path runner = Path.of(System.getProperty("steertune.root"), "sim/ports/godot-runner");
        assumeTrue(Files.exists(runner.resolve("node_modules")), "Godot is not installed; run .ci/run godot");
        Translator.translate(List.of(SAMPLE), out);
        Files.writeString(out.resolve("godot/main.gd"), """
                extends Node
                func _ready():
                    print(Array(preload("runtime.gd").SteerSubsetSample.new().run(7, 0.1)).map(str).reduce(
                        func(line, result): return line + " " + result))
                    get_tree().quit()
                """);
        String printed = run("node", runner.resolve("run.mjs").toString(), "godot/main.gd", "--strict");

        assertThat(numbers(printed.substring(printed.strip().lastIndexOf('\n'))))
                .containsExactly(new SubsetSample().run(7, 0.1), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            long wide = n;                                      | the type long cannot be translated
            int old = n++;                                      | this postfix increment cannot be translated
            double sine = Math.sin(n);                          | Math.sin is not in the runtime's subset
            try { n = 1; } finally { n = 2; }                   | this try cannot be translated
            java.util.Set<String> set = new java.util.HashSet<>(); | the type java.util.HashSet
            switch (n) { case 1: n = 2; }                       | with arrows
            while (n > 0) { switch (n) { case 1 -> { break; } } } | this break cannot be translated
            throw new RuntimeException();                       | throw a new IllegalArgumentException
            values[next()] += 1;                                | this would be evaluated twice
            } void run(double other) {                          | an overload can only pass on its arguments
            n = missing;                                        | cannot find symbol
            """)
    void refusesJavaOutsideTheSubsetWithItsFileAndLine(String statement, String message) throws IOException {
        Path file = Files.writeString(out.resolve("Bad.java"), """
                class Bad {
                    int[] values = new int[2];
                    int next() { values[0] = 1; return 0; }
                    void run(int n) {
                        %s
                    }
                }
                """.formatted(statement));

        assertThatThrownBy(() -> Translator.translate(List.of(out), out))
                .hasMessageStartingWith(file + ":5: ")
                .hasMessageContaining(message);
        assertThat(out.resolve("js")).doesNotExist();
    }

    private static void assertAsInJava(String printed) {
        assertThat(numbers(printed)).containsExactly(new SubsetSample().run(7, 0.1));
    }

    private static double[] numbers(String printed) {
        return Stream.of(printed.strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private String run(String... command) throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, command[0]))),
                command[0] + " is not installed");
        Process process = new ProcessBuilder(command)
                .directory(out.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
