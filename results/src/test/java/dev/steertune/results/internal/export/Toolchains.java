package dev.steertune.results.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Runs the compilers and runtimes that a game would. */
final class Toolchains {
    static final Path ROOT = Path.of(System.getProperty("steertune.root"));

    private Toolchains() {}

    /** Skips the test if a program is not installed. */
    static void need(String... programs) {
        for (String program : programs) {
            assumeTrue(
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
                    program + " is not installed");
        }
    }

    /** What a command prints, which must succeed. */
    static String run(Path folder, Object... command) throws Exception {
        Path log = Files.createTempFile(folder, "output", ".log");
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String output = Files.readString(log);
        assertThat(process.exitValue()).as("%s says: %s", command[0], output).isZero();
        return output.strip();
    }

    /** Compiles a folder's Java against the exported jar alone, with warnings as errors. */
    static Path compileJava(Path folder) throws IOException {
        Path classes = folder.resolve("classes");
        List<String> arguments =
                new ArrayList<>(List.of("-Xlint:all", "-Werror", "-proc:none", "-encoding", "US-ASCII"));
        arguments.addAll(List.of("-cp", folder.resolve(SteeringJar.NAME).toString(), "-d", classes.toString()));
        try (Stream<Path> files = Files.list(folder)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(exit).as(errors.toString(UTF_8)).isZero();
        return classes;
    }

    static void compileCSharp(Path folder, Object main, String... options) throws Exception {
        need("mcs", "mono");
        Stream<Object> command = Stream.of(
                "mcs", "-warn:4", "-warnaserror", "-langversion:7", "-checked", "-out:Main.exe", main, "Steertune.cs");
        run(folder, Stream.concat(command, Stream.of(options)).toArray());
    }

    /** Builds and runs the example of a language. */
    static String runExample(ExportTarget language, Path folder, String packageName) throws Exception {
        if (language == ExportTarget.JS) {
            need("node");
            return run(folder, "node", "example.mjs");
        }
        if (language == ExportTarget.CSHARP) {
            compileCSharp(folder, "Example.cs");
            return run(folder, "mono", "Main.exe");
        }
        String classPath = SteeringJar.NAME + File.pathSeparator + compileJava(folder);
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return run(folder, java, "-cp", classPath, packageName.isEmpty() ? "Example" : packageName + ".Example");
    }

    static void export(ExportedParameters tuned, ExportTarget target, String packageName, Path folder)
            throws IOException {
        ExportFiles files = new ExportFiles();
        switch (target) {
            case JAVA -> JavaExport.write(tuned, packageName, files);
            case CSHARP -> CSharpExport.write(tuned, packageName, files);
            case JS -> JsExport.write(tuned, files);
            default -> JsonExport.write(tuned, files);
        }
        ExportFolder.write(folder, files.files(), false);
    }
}
