package dev.steertune.results.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.Parameters;
import dev.steertune.simulator.spi.document.Documents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonExportTest {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final String CONTROLLER = "{combiner: {type: context}, behaviours: [{type: seek}]}";

    @TempDir
    Path out;

    @Test
    void everyKindOfControllerMeetsTheSchemaAndLoads() throws IOException {
        ConformanceCases cases = new ConformanceCases();
        Toolchains.export(new ExportedParameters(cases.file, ""), ExportTarget.JSON, "", out);

        Schema metaSchema = SCHEMAS.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));
        assertThat(metaSchema.validate(read("params.schema.json"))).isEmpty();
        assertThat(errorsIn(read("params.json"))).isEmpty();
        assertThat(Parameters.load(out.resolve("params.json")).groups()).hasSameSizeAs(cases.all);
    }

    @ParameterizedTest
    @CsvSource({
        "/controllers/default/combiner, epsilon, 1.5",
        "/controllers/default/combiner, receptors, 8.5",
        "/controllers/default/combiner, solver, best",
        "/controllers/default/combiner, sizeAware, 1",
        "/controllers/default/combiner, type, magic",
        "/controllers/default/behaviours/0, weight, -1",
        "/controllers/default/behaviours/0, horizon, 1",
        "/controllers/default/behaviours/0, range, ",
        "/tunedFor/body, radius, 0",
        "'', format, 2"
    })
    void theSchemaNamesAValueThatIsWrongUnknownOrMissing(String place, String key, String value) throws IOException {
        Toolchains.export(new ExportedParameters(ExampleTest.file(CONTROLLER), ""), ExportTarget.JSON, "", out);
        JsonNode file = read("params.json");
        ObjectNode part = (ObjectNode) file.at(place);
        if (value == null) {
            part.remove(key);
        } else {
            part.setAll((ObjectNode)
                    Documents.parse(key + ": " + value, "change", out).toJson());
        }

        assertThat(errorsIn(file)).singleElement().asString().contains(place, key);
    }

    @Test
    void aGamesOwnBehaviourGoesToJavaAndJsonButIsNotPorted() throws IOException {
        ExportedParameters tuned = new ExportedParameters(
                ExampleTest.file("{combiner: {type: blend}, behaviours: [{type: orbit, weight: 2}]}"), "");
        for (ExportTarget port : List.of(ExportTarget.CSHARP, ExportTarget.JS)) {
            assertThatThrownBy(() -> Toolchains.export(tuned, port, "", out))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("your own Java behaviour \"orbit\"", "export it as java or json");
        }
        Toolchains.export(tuned, ExportTarget.JAVA, "", out);
        Toolchains.export(tuned, ExportTarget.JSON, "", out);

        assertThat(out.resolve("TunedSteering.java")).content().contains("\"type\": \"orbit\"");
        assertThat(errorsIn(read("params.json"))).isEmpty();
        assertThat(out.resolve("js")).doesNotExist();
    }

    @Test
    void anExternalGamesSchemaHoldsItsNamesAndTypes() {
        ObjectNode file = (ObjectNode)
                Documents.parse("{format: 1, engine: external, parameters: {gain: 2, first: avoid}}", "file", out)
                        .toJson();
        Schema schema = SCHEMAS.getSchema(JsonExport.schemaOfGame(file, List.of()));

        assertThat(schema.validate(file.deepCopy())).isEmpty();
        file.withObjectProperty("parameters").put("gain", "high").put("other", 1);
        assertThat(schema.validate(file)).hasSize(2);
    }

    private List<String> errorsIn(JsonNode file) {
        return SCHEMAS.getSchema(read("params.schema.json")).validate(file).stream()
                .map(Object::toString)
                .toList();
    }

    private JsonNode read(String name) {
        return Documents.read(out.resolve(name)).toJson();
    }
}
