package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.steertune.app.internal.command.FileKind;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SchemasTest {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);

    private static JsonNode printed(FileKind kind) {
        return Documents.parseJson(Cli.run("describe", "--schema", kind).out(), "schema")
                .toJson();
    }

    @ParameterizedTest
    @EnumSource(FileKind.class)
    void eachIsASchemaOfDraftSeven(FileKind kind) {
        assertThat(SCHEMAS.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()))
                        .validate(printed(kind)))
                .isEmpty();
    }

    @Test
    void everyExampleMeetsItsSchema() throws IOException {
        Map<FileKind, Schema> schemas = new EnumMap<>(FileKind.class);
        List<Path> files = new ArrayList<>(Samples.filesIn(Cli.ROOT.resolve("configs")));
        files.addAll(Samples.filesIn(
                Cli.ROOT.resolve("app/src/main/resources/dev/steertune/app/internal/service/examples")));
        files.add(Cli.ROOT.resolve("examples/yuka/job.yaml"));
        files.add(Samples.FORMAT_1.resolve("training/params.json"));
        files.removeIf(file -> !file.toString().matches(".*\\.(yaml|json)"));
        assertThat(files).hasSizeGreaterThan(35).allSatisfy(file -> {
            JsonNode json = Documents.read(file).toJson();
            FileKind kind =
                    json.has("scenarios") ? FileKind.JOB : json.has("agents") ? FileKind.SCENARIO : FileKind.PARAMETERS;
            assertThat(schemas.computeIfAbsent(kind, key -> SCHEMAS.getSchema(printed(key)))
                            .validate(json))
                    .as("%s", file)
                    .isEmpty();
        });
    }

    @Test
    void initLinksItsFilesToSchemasThatTheyMeet(@TempDir Path folder) throws IOException {
        Cli.run("init", folder);
        for (Path file : List.of(folder.resolve("job.yaml"), folder.resolve("scenarios/example.yaml"))) {
            String link = Files.readAllLines(file).get(0).replace("# yaml-language-server: $schema=", "");
            Schema schema =
                    SCHEMAS.getSchema(Documents.read(file.resolveSibling(link)).toJson());
            ObjectNode json = (ObjectNode) Documents.read(file).toJson();
            assertThat(schema.validate(json)).isEmpty();
            assertThat(schema.validate(json.put("nmae", "typo")))
                    .singleElement()
                    .asString()
                    .contains("nmae");
        }
    }

    /** The samples use every key. Each in turn is left out, given wrong values, and joined by an unknown one. */
    @ParameterizedTest
    @CsvSource({
        "JOB, job.yaml",
        "JOB, gdx-ai-job.yaml",
        "JOB, external-job.yaml",
        "SCENARIO, scenario.yaml",
        "PARAMETERS, parameters.yaml",
        "PARAMETERS, run/params.json"
    })
    void theSchemaAndTheReaderAgreeOnEveryChangeOfASample(FileKind kind, String name) {
        Schema schema = SCHEMAS.getSchema(printed(kind));
        JsonNode sample = Documents.read(Samples.FORMAT_1.resolve(name)).toJson();
        assertThat(schema.validate(sample)).isEmpty();
        List<String> disagreements = new ArrayList<>();
        change(sample, "", change -> {
            InputException refusal = catchThrowableOfType(
                    InputException.class,
                    () -> Samples.open(kind, Documents.parse(Json.line(sample), "sample.json", Samples.FORMAT_1)));
            boolean valid = schema.validate(sample).isEmpty();
            if (refusal == null ? !valid : valid && isOfForm(refusal.getMessage())) {
                disagreements.add(
                        "\n" + change + ": " + (refusal == null ? "only the schema refuses it" : refusal.getMessage()));
            }
        });
        assertThat(disagreements).isEmpty();
    }

    /** A schema knows keys, types, choices and ranges, and not whether files exist or values suit each other. */
    private static boolean isOfForm(String refusal) {
        return !refusal.matches(".*(no other group|objectives.* completed$).*")
                && refusal.matches(
                        ".*(not a known key|give an? (whole |finite )?(number|name|path|point)|give true or|give keys|use one of|is missing; give).*");
    }

    /** Makes each change in turn, and undoes it. */
    private static void change(JsonNode node, String path, Consumer<String> check) {
        List<JsonNode> values = List.of(
                Json.number(-7.5),
                Json.number(0),
                Json.object().textNode("unheard of"),
                Json.object().put("unheard", "of"));
        if (node instanceof ObjectNode map) {
            map.put("unheard", "of");
            check.accept(path + " with another key");
            map.remove("unheard");
            ObjectNode original = Json.object().setAll(map);
            original.forEachEntry((key, value) -> {
                map.remove(key);
                check.accept(path + " without " + key);
                for (JsonNode other : values) {
                    map.set(key, other);
                    check.accept(path + "/" + key + " as " + other);
                }
                map.removeAll().setAll(original);
                change(value, path + "/" + key, check);
            });
        } else if (node instanceof ArrayNode list) {
            for (int i = 0; i < list.size(); i++) {
                change(list.get(i), path + "/" + i, check);
            }
        }
    }
}
