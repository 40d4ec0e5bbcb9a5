package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A full disk and a folder that may not be written to, both real. */
class DiskTest {
    private static final Path RUN = Samples.FORMAT_1.resolve("run");
    private static final Path LEVEL = Samples.RESOURCES.resolve("levels/yard.tmx");

    @TempDir
    Path folder;

    /** A small file system in memory. Mounting one takes root, on Linux. */
    private record Disk(Path path) implements AutoCloseable {
        static Disk in(Path folder) throws IOException {
            Path path = Files.createDirectory(folder.resolve("disk"));
            assumeTrue(
                    succeeds("mount", "-t", "tmpfs", "-o", "size=8m", "tmpfs", path.toString()),
                    "cannot mount a tmpfs");
            return new Disk(path);
        }

        void fill(long leaving) throws IOException {
            try (OutputStream out = Files.newOutputStream(path.resolve("filler"))) {
                out.write(new byte[(int) (Files.getFileStore(path).getUsableSpace() - leaving)]);
            }
        }

        void free() throws IOException {
            Files.delete(path.resolve("filler"));
        }

        @Override
        public void close() {
            assertThat(succeeds("umount", "--lazy", path.toString())).isTrue();
        }
    }

    @Test
    void onAFullDiskEachCommandSaysSoAndLeavesWhatWasThere() throws IOException {
        try (Disk disk = Disk.in(folder)) {
            Path out = disk.path;
            writers(out, 3).stream()
                    .map(Cli::run)
                    .forEach(cli -> assertThat(cli.exit()).as(cli.err()).isZero());
            disk.fill(0);
            Map<Path, Integer> before = contents(out);
            for (Object[] words : writers(out, 5)) {
                Cli cli = Cli.run(words);
                assertThat(cli.err()).startsWith(out.toString()).contains("the disk is full");
                assertThat(cli.exit()).isEqualTo(1);
                assertThat(contents(out)).as("after %s", words[0]).isEqualTo(before);
            }
        }
    }

    @Test
    void aRunThatFillsTheDiskResumesToTheSameResult() throws IOException {
        Path job = Files.writeString(folder.resolve("job.yaml"), SmallJobs.GENERATED.replace("count: 3", "count: 1"));
        Cli.run("tune", job, "--out", folder.resolve("whole"), "--store", "none");
        try (Disk disk = Disk.in(folder)) {
            int stops = 0;
            for (int pages = 2; pages <= 20; pages += 3) {
                Path run = disk.path.resolve("run" + pages);
                disk.fill(4096L * pages);
                Cli cli = Cli.run("tune", job, "--out", run, "--store", "none");
                disk.free();
                assertThat(cli.err()).contains("the disk is full");
                if (cli.exit() != 0) {
                    stops++;
                    assertThat(cli.err()).contains("steertune resume");
                }
                assertThat(Cli.run("resume", run, "--store", "none").exit()).isZero();
                assertThat(run.resolve("params.json")).hasSameBinaryContentAs(folder.resolve("whole/params.json"));
            }
            assertThat(stops).isGreaterThan(2);
        }
    }

    @Test
    void aStoreOnAFullDiskKeepsItsRunsAndTakesTheNewOneLater() throws IOException {
        Path job = Files.writeString(folder.resolve("job.yaml"), SmallJobs.GENERATED);
        try (Disk disk = Disk.in(folder)) {
            Path store = Files.copy(Samples.FORMAT_1.resolve("store.db"), disk.path.resolve("store.db"));
            disk.fill(40 << 10);
            Cli tuned = Cli.run("tune", job, "--out", folder.resolve("run"), "--store", store);
            assertThat(tuned.exit()).isZero();
            assertThat(tuned.err()).contains("disk is full", "steertune send");
            disk.free();
            assertThat(Cli.run("send", folder.resolve("run"), "--store", store).exit())
                    .isZero();
            assertThat(Cli.run("runs", "list", "--store", store)
                            .out()
                            .lines()
                            .filter(line -> line.contains("finished")))
                    .hasSize(2);
        }
    }

    @Test
    void outputThatIsCutShortIsAFailure() throws Exception {
        try (Disk disk = Disk.in(folder)) {
            disk.fill(0);
            Process process = new ProcessBuilder(java(Main.class.getName(), "describe"))
                    .redirectOutput(disk.path.resolve("out").toFile())
                    .start();
            assertThat(process.getErrorStream()).asString(UTF_8).contains("the output is cut short");
            assertThat(process.waitFor()).isEqualTo(1);
        }
    }

    @Test
    void anUnwritableFolderIsNamed() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs POSIX permissions");
        Path locked = Files.createDirectory(
                folder.resolve("locked"),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("r-xr-xr-x")));
        List<String> command = new ArrayList<>(java(Writers.class.getName(), locked.toString()));
        if (Files.isWritable(locked)) {
            // Root ignores permissions, unless it gives up the capability to.
            command.addAll(0, List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
            assumeTrue(succeeds(command.get(0), command.get(1), "true"), "root needs setpriv for this");
        }
        assertThat(Child.start(folder, command.toArray()).succeeds().lines())
                .hasSameSizeAs(writers(locked, 1))
                .allSatisfy(line ->
                        assertThat(line).startsWith("1 " + locked).contains("you may not write in " + locked + ";"));
        assertThat(locked).isEmptyDirectory();
    }

    static final class Writers {
        public static void main(String[] args) {
            writers(Path.of(args[0]), 1).stream()
                    .map(Cli::run)
                    .forEach(cli -> System.out.print(cli.exit() + " " + cli.err()));
        }

        private Writers() {}
    }

    /** Every command that writes files. With another number, some replace their earlier files and the others add new ones. */
    private static List<Object[]> writers(Path out, int number) {
        Object[] simulate = {
            "simulate",
            RUN.resolveSibling("scenario.yaml"),
            "--params",
            RUN.resolveSibling("parameters.yaml"),
            "--seed",
            number
        };
        return List.of(
                new Object[] {"init", out.resolve("init" + number)},
                new Object[] {"import", LEVEL, "--out", out.resolve("level"), "--routes", number, "--force"},
                new Object[] {
                    "export",
                    RUN,
                    "--target",
                    "js",
                    "--out",
                    out.resolve("game"),
                    "--pick",
                    number == 3 ? "start" : "balanced"
                },
                new Object[] {"report", RUN, "--out", out.resolve("report.html")},
                new Object[] {
                    "tune",
                    RUN.resolveSibling("gdx-ai-job.yaml"),
                    "--episodes",
                    5,
                    "--out",
                    out.resolve("run" + number),
                    "--store",
                    "none"
                },
                with(simulate, "--trace", out.resolve("traces")),
                with(simulate, "--picture", out.resolve("paths.svg")));
    }

    private static Object[] with(Object[] words, Object... more) {
        return Stream.concat(Stream.of(words), Stream.of(more)).toArray();
    }

    private static List<String> java(String... words) {
        return Stream.concat(
                        Stream.of(
                                Child.tool("java"),
                                "-XX:TieredStopAtLevel=1",
                                "-Dsteertune.root=" + Cli.ROOT,
                                "-cp",
                                System.getProperty("java.class.path")),
                        Stream.of(words))
                .toList();
    }

    private static Map<Path, Integer> contents(Path folder) throws IOException {
        Map<Path, Integer> hashes = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.toList()) {
                hashes.put(path, Files.isDirectory(path) ? 0 : Arrays.hashCode(Files.readAllBytes(path)));
            }
        }
        return hashes;
    }

    private static boolean succeeds(String... command) {
        try {
            return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
