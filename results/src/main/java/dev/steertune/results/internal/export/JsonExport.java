package dev.steertune.results.internal.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.simulator.internal.engine.EngineType;
import dev.steertune.simulator.internal.file.Documents;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.params.BuiltinVocabulary;
import dev.steertune.simulator.internal.params.Vocabulary;
import dev.steertune.simulator.internal.world.WorldEngine;
import java.util.List;

/** The parameter file and its schema; and for our own steering, a loader and an example in each language. */
final class JsonExport {
    private static final String PARAMETERS = "params.json";
    private static final String SCHEMA = "params.schema.json";

    private JsonExport() {}

    static void write(JsonNode parameters, Summary summary, Bundle bundle) {
        if (summary.engine().equals(EngineType.BUILTIN)) {
            write(new Tuned(parameters, summary.name()), bundle);
        } else if (parameters.has("controllers")) {
            Node file = Documents.of(parameters, summary.run());
            Vocabulary vocabulary = ((WorldEngine) EngineType.of(file).open(file)).vocabulary();
            add(linked(parameters), ParameterSchema.of(vocabulary, List.of()), bundle);
        } else {
            add(parameters, ParameterSchema.ofGame(parameters, summary.parameters()), bundle);
        }
    }

    static void write(Tuned tuned, Bundle bundle) {
        add(linked(tuned.json()), ParameterSchema.of(BuiltinVocabulary.INSTANCE, tuned.ownBehaviours()), bundle);
        Errand errand = Errand.of(tuned);
        JavaExport.writeLoader(errand, bundle.in(Target.JAVA.toString()));
        if (tuned.ownBehaviours().isEmpty()) {
            CSharpExport.writeLoader(errand, bundle.in(Target.CSHARP.toString()));
            JsExport.writeLoader(errand, bundle.in(Target.JS.toString()));
        }
    }

    /** With the key by which an editor finds the schema. */
    private static JsonNode linked(JsonNode parameters) {
        return Json.object().put("$schema", SCHEMA).setAll((ObjectNode) parameters);
    }

    private static void add(JsonNode parameters, JsonNode schema, Bundle bundle) {
        bundle.add(PARAMETERS, Json.pretty(parameters));
        bundle.add(SCHEMA, Json.pretty(schema));
    }
}
