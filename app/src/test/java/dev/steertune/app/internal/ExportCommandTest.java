package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    static Path runs;

    @TempDir
    Path out;

    private static Path run;

    @BeforeAll
    static void tune() throws IOException {
        run = tuned("builtin", "combiners: [context, blend]");
    }

    @ParameterizedTest
    @CsvSource({
        "json, params.json params.schema.json java/Tuning.java csharp/Steertune.cs js/steertune.mjs",
        "java, TunedSteering.java steertune-steering.jar Example.java",
        "CSharp, Steertune.cs Example.cs",
        "js, steertune.mjs steertune.d.mts example.mjs"
    })
    void writesAndListsATargetsFiles(String target, String names) {
        Cli cli = export(run, target);

        assertThat(cli.exit()).as(cli.err()).isZero();
        for (String name : names.split(" ", -1)) {
            assertThat(out.resolve(name)).isNotEmptyFile();
            assertThat(cli.out()).contains(out.resolve(name).toString());
        }
    }

    @Test
    void exportsTheWinnerOrAnyOtherPick() {
        export(run, "json");
        assertThat(controllers(out)).isEqualTo(controllers(run));

        for (String combiner : List.of("blend", "context")) {
            assertThat(export(run, "json", "--pick", combiner).exit()).isZero();
            assertThat(controllers(out).at("/default/combiner/type").asText()).isEqualTo(combiner);
        }
    }

    @Test
    void takesARunByItsIdInTheStore() {
        String id = Documents.read(run.resolve("summary.json")).get("run").text();

        assertThat(export(id, "json").exit()).isZero();
        assertThat(controllers(out)).isEqualTo(controllers(run));
    }

    @Test
    void keepsAFileThatTheUserChangedUnlessForced() throws IOException {
        export(run, "js", "--pick", "blend");
        String before = Files.readString(out.resolve("steertune.mjs"));
        Files.writeString(out.resolve("example.mjs"), "mine");

        assertRefused(export(run, "js", "--pick", "context"), "example.mjs", "--force");
        assertThat(out.resolve("example.mjs")).hasContent("mine");
        assertThat(out.resolve("steertune.mjs")).hasContent(before);

        assertThat(export(run, "js", "--force").exit()).isZero();
        assertThat(out.resolve("example.mjs")).content().contains("game loop");
    }

    @Test
    void saysWhatIsWrongAndWritesNothing() throws IOException {
        assertRefused(export(run, "rust"), "\"rust\"", "json, java, csharp, js, godot, gdx-ai");
        assertRefused(export(run, "js", "--pick", "best"), "\"best\"", "balanced", "blend", "start");
        assertRefused(export(run, "gdx-ai"), "engine: gdx-ai");
        assertRefused(export(run, "java", "--package", "my.class"), "\"my.class\"");
        assertRefused(export(run, "csharp", "--package", "My Game"), "\"My Game\"");
        assertRefused(export("nothing", "js"), "nothing");
        assertThat(out).isEmptyDirectory();

        Path file = Files.createFile(out.resolve("file"));
        assertRefused(Cli.run("export", run, "--target", "js", "--out", file), "name a folder");
    }

    @Test
    void aGdxRunGoesToGdxAndJsonOnly() throws IOException {
        Path gdx = tuned("gdx-ai", "");

        assertRefused(export(gdx, "csharp"), "json or gdx-ai");
        assertThat(export(gdx, "gdx-ai", "--package", "my.game").exit()).isZero();
        assertThat(out.resolve("TunedSteering.java")).content().contains("package my.game;", "com.badlogic.gdx.ai");
        assertThat(export(gdx, "json").exit()).isZero();
        assertThat(controllers(out)).isEqualTo(controllers(gdx));
        assertThat(out.resolve("params.schema.json")).content().contains("collision-avoidance");
    }

    private Cli export(Object run, String target, String... more) {
        return Cli.run(Stream.concat(Stream.of("export", run, "--target", target, "--out", out), Stream.of(more))
                .toArray());
    }

    private static void assertRefused(Cli cli, String... words) {
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains(words);
    }

    private static JsonNode controllers(Path folder) {
        return Documents.read(folder.resolve("params.json")).get("controllers").toJson();
    }

    private static Path tuned(String engine, String more) throws IOException {
        Path job = Files.writeString(runs.resolve(engine + ".yaml"), """
                engine: %s
                scenarios: {train: [{generate: obstacle-field, count: 2, seed: 1}]}
                budget: {episodes: 600}
                %s
                """.formatted(engine, more));
        Cli cli = Cli.run("tune", job, "--out", runs.resolve(engine));
        assertThat(cli.exit()).as(cli.err()).isZero();
        return runs.resolve(engine);
    }
}
