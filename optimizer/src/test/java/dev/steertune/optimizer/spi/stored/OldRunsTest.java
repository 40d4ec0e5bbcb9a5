package dev.steertune.optimizer.spi.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.optimizer.toy.Jobs;
import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a release stored must open in every later one, so never write this folder again: add one for a new format. */
class OldRunsTest {
    private static final Path FORMAT_1 =
            Path.of(System.getProperty("steertune.root"), "optimizer/src/test/resources/runs/format-1");

    @Test
    void formatOneOpensFromItsFolderAndFromItsEvents() {
        RunFolder folder = RunFolder.open(FORMAT_1);

        assertThat(folder.events()).allMatch(event -> event.payload() != null);
        for (FinishedRun record : List.of(folder.record(), FinishedRun.of("old", folder.events()))) {
            assertThat(record.manifest().budget().episodes()).isEqualTo(8);
            assertThat(record.summary().start().test().mean("time")).isEqualTo(1.25);
            assertThat(record.summary().pick("balanced").orElseThrow().combiner())
                    .isEqualTo("plain");
            assertThat(record.scenarios()
                            .apply(record.manifest().scenarios().test().get(0).hash()))
                    .contains("wide");
        }
    }

    @Test
    void anUnfinishedRunOfTheFirstReleaseResumesAndKeepsItsFiles(@TempDir Path folder) throws IOException {
        Path old = FORMAT_1.resolveSibling("unfinished-1");
        Files.createDirectory(folder.resolve("inputs"));
        try (Stream<Path> files = Files.walk(old)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(old.relativize(file).toString()));
            }
        }

        Summary summary = Jobs.resume(folder, RunOptions.local(1));

        assertThat(summary.winner().train().mean("success")).isEqualTo(1);
        assertThat(RunFolder.open(folder).events())
                .startsWith(RunFolder.open(old).events().toArray(RunEvent[]::new));
        for (String name : List.of("run.json", "checkpoint.bin", "params.json")) {
            assertThat(folder.resolve("before-upgrade-1-2").resolve(name)).hasSameBinaryContentAs(old.resolve(name));
        }
    }

    @Test
    void aLaterReleasesKeysAreIgnoredButItsFormatIsRefused() {
        String line = RunFolder.open(FORMAT_1).events().get(1).line();

        assertThat(RunEvent.parse(line.replace("\"run\":", "\"novel\":1,\"run\":"), "event")
                        .sequence())
                .isEqualTo(2);
        assertThatThrownBy(() -> RunEvent.parse(line.replace("\"format\":1", "\"format\":2"), "event"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("upgrade");
    }
}
