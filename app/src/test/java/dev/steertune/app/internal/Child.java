package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A process that a test can kill, with all that it prints in one file. Closing it is {@code kill -9}. */
record Child(Process process, Path log) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    static Child steertune(Path folder, Object... args) {
        return java(
                folder,
                Stream.concat(Stream.of(Main.class.getName()), Stream.of(args)).toArray());
    }

    /** A small JVM that starts quickly, on the tests' class path. */
    static Child java(Path folder, Object... args) {
        Stream<String> java = Stream.of(
                tool("java"),
                "-Xmx384m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"));
        return start(folder, Stream.concat(java, Stream.of(args)).toArray());
    }

    static Child start(Path folder, Object... command) {
        try {
            Path log = Files.createTempFile(folder, "process", ".log");
            List<String> words = Stream.of(command).map(String::valueOf).toList();
            ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
            builder.environment().remove("STEERTUNE_STORE");
            return new Child(
                    builder.redirectErrorStream(true)
                            .redirectOutput(log.toFile())
                            .start(),
                    log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    static void await(BooleanSupplier condition, Supplier<String> complaint) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                fail(complaint.get());
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Child says(String text) {
        await(() -> !process.isAlive() || output().contains(text), () -> "no '" + text + "' in: " + output());
        return output().contains(text) ? this : fail("it ended without '" + text + "': " + output());
    }

    /** Waits for a clean end, and gives the output. */
    String succeeds() {
        process.onExit()
                .completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        if (process.isAlive() || process.exitValue() != 0) {
            close();
            fail("it did not end well: " + output());
        }
        return output();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
