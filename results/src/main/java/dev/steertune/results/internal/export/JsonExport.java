package dev.steertune.results.internal.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.params.ParameterSchema;
import dev.steertune.simulator.spi.simulation.SimulatorEngineType;
import java.util.List;
import java.util.Map;

/** The parameter file and its schema; and for our own steering, a loader and an example in each language. */
final class JsonExport {
    private static final String PARAMETERS = "params.json";
    private static final String SCHEMA = "params.schema.json";

    private JsonExport() {}

    static void write(JsonNode parameters, Summary summary, ExportFiles files) {
        if (summary.engine().equals(EngineType.BUILTIN)) {
            write(new ExportedParameters(parameters, summary.name()), files);
        } else if (EngineType.of(Documents.of(parameters, summary.run())) instanceof SimulatorEngineType engine) {
            add(
                    linked(parameters),
                    ParameterSchema.exported(engine.steeringTypes(), List.of()).json(),
                    files);
        } else {
            add(parameters, schemaOfGame(parameters, summary.parameters()), files);
        }
    }

    static void write(ExportedParameters tuned, ExportFiles files) {
        add(
                linked(tuned.json()),
                ParameterSchema.exported(BuiltinSteeringTypes.INSTANCE, tuned.ownBehaviours())
                        .json(),
                files);
        ExampleGoal goal = ExampleGoal.of(tuned);
        JavaExport.writeLoader(goal, files.in(ExportTarget.JAVA.toString()));
        if (tuned.ownBehaviours().isEmpty()) {
            CSharpExport.writeLoader(goal, files.in(ExportTarget.CSHARP.toString()));
            JsExport.writeLoader(goal, files.in(ExportTarget.JS.toString()));
        }
    }

    /** For an external game, whose job declares the parameters. A range there bounds only the search. */
    static ObjectNode schemaOfGame(JsonNode file, List<Summary.Parameter> tuned) {
        Schema values = Schema.record();
        for (Map.Entry<String, JsonNode> value : file.path("parameters").properties()) {
            String meaning = tuned.stream()
                    .filter(parameter -> parameter.name().equals(value.getKey()))
                    .map(parameter ->
                            parameter.meaning() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"))
                    .findFirst()
                    .orElse("");
            values = values.must(
                    value.getKey(), Schema.type(Json.nameOf(value.getValue().getNodeType())), meaning.strip());
        }
        return ParameterSchema.HEAD
                .requiring("format")
                .must("engine", Schema.constant(file.path("engine").asText()), "")
                .must("parameters", values, "")
                .json();
    }

    /** With the key by which an editor finds the schema. */
    private static JsonNode linked(JsonNode parameters) {
        return Json.object().put("$schema", SCHEMA).setAll((ObjectNode) parameters);
    }

    private static void add(JsonNode parameters, JsonNode schema, ExportFiles files) {
        files.add(PARAMETERS, Json.pretty(parameters));
        files.add(SCHEMA, Json.pretty(schema));
    }
}
