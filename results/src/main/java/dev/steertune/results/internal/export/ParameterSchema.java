package dev.steertune.results.internal.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.simulator.internal.engine.EngineType;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.params.ParameterFile;
import dev.steertune.simulator.internal.params.Vocabulary;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.internal.policy.Features;
import dev.steertune.steering.internal.policy.Policy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The JSON Schema of an exported parameter file, in draft 7, which editors and validators know best. */
final class ParameterSchema {
    private ParameterSchema() {}

    /**
     * Derived from the declarations of an engine's combiners and behaviours.
     *
     * @param own a game's behaviours; one whose declaration is not at hand may have any values
     */
    static ObjectNode of(Vocabulary vocabulary, List<String> own) {
        ObjectNode definitions = Json.object();
        definitions.set("body", body());
        definitions.set("combiner", part(vocabulary.combiners(), List.of()));
        definitions.set("behaviour", part(vocabulary.behaviours(), own));
        definitions.set(
                "controller", record("combiner", reference("combiner"), "behaviours", list(reference("behaviour"))));
        ObjectNode controller = reference("controller");
        if (vocabulary.engine().equals(EngineType.BUILTIN)) {
            definitions.set("policy", policy());
            controller = Json.object();
            controller.set("if", having("combiner", having("type", constant(Policy.NAME))));
            controller.set("then", reference("policy"));
            controller.set("else", reference("controller"));
        }
        ObjectNode schema = file(vocabulary.engine());
        require(schema, "tunedFor", tunedFor());
        require(
                schema,
                "controllers",
                map(controller).put("description", "By the agents' group.").put("minProperties", 1));
        allow(schema, "$schema", type("string"));
        allow(schema, "name", type("string"));
        return schema.set("definitions", definitions);
    }

    /** For an external game, whose job declares the parameters. A range there bounds only the search. */
    static ObjectNode ofGame(JsonNode file, List<Summary.Parameter> tuned) {
        ObjectNode values = record();
        file.path("parameters").forEachEntry((name, value) -> {
            ObjectNode schema = tuned.stream()
                    .filter(parameter -> parameter.name().equals(name))
                    .findFirst()
                    .map(parameter -> described(Json.object(), parameter.meaning(), parameter.unit()))
                    .orElseGet(Json::object);
            require(values, name, schema.put("type", Json.nameOf(value.getNodeType())));
        });
        return require(file(file.path("engine").asText()), "parameters", values);
    }

    private static ObjectNode file(String engine) {
        return Json.object()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "A steertune parameter file")
                .setAll(record("format", Json.object().put("const", ParameterFile.FORMAT), "engine", constant(engine)));
    }

    private static ObjectNode tunedFor() {
        ObjectNode schema = record("timeStep", positive("The seconds of one step."), "body", reference("body"));
        allow(schema, "decisionInterval", positive("The seconds between two decisions, if not one step."));
        return allow(schema, "bodies", map(reference("body")).put("description", "The groups with another body."));
    }

    private static ObjectNode body() {
        ObjectNode schema =
                record("radius", positive("In the game's unit."), "maxSpeed", positive("In units a second."));
        require(schema, "maxAcceleration", positive("In units a second squared."));
        allow(schema, "locomotion", oneOf(Stream.of("point-mass", "turn-and-go")));
        allow(schema, "maxTurnRate", positive("In degrees a second."));
        return allow(
                schema, "headingSmoothing", positive("The seconds over which velocity is averaged for the heading."));
    }

    /** A condition for each type, and not a choice among them all, so that an error names the value at fault. */
    private static ObjectNode part(Map<String, List<Parameter>> types, List<String> own) {
        ObjectNode schema = having(
                "type",
                oneOf(Stream.concat(types.keySet().stream(), own.stream()).distinct()));
        ArrayNode cases = schema.putArray("allOf");
        types.forEach((name, parameters) -> {
            ObjectNode condition = cases.addObject().set("if", having("type", constant(name)));
            condition.set("then", values(name, parameters));
        });
        return schema;
    }

    private static ObjectNode policy() {
        ObjectNode numbers = list(type("number"));
        ObjectNode layers = list(record("weights", list(numbers), "biases", numbers));
        ObjectNode combiner = values(Policy.NAME, Policy.PARAMETERS);
        require(combiner, "controllers", list(reference("controller")));
        require(combiner, "network", record("format", Json.object().put("const", Features.FORMAT), "layers", layers));
        return require(record(), "combiner", combiner);
    }

    private static ObjectNode values(String type, List<Parameter> parameters) {
        ObjectNode schema = require(record(), "type", constant(type));
        for (Parameter parameter : parameters) {
            require(
                    schema,
                    parameter.name(),
                    described(
                            value(parameter),
                            parameter.meaning(),
                            parameter.unit().symbol()));
        }
        return schema;
    }

    private static ObjectNode value(Parameter parameter) {
        return switch (parameter.kind()) {
            case FLAG -> type("boolean");
            case CHOICE -> oneOf(parameter.choices().stream());
            case INTEGER -> bounded(type("integer"), parameter);
            case LINEAR, LOG -> bounded(type("number"), parameter);
        };
    }

    private static ObjectNode bounded(ObjectNode number, Parameter parameter) {
        if (Double.isFinite(parameter.lowest())) {
            number.set("minimum", Json.number(parameter.lowest()));
        }
        return number.set("maximum", Json.number(parameter.highest()));
    }

    private static ObjectNode described(ObjectNode schema, String meaning, String unit) {
        return schema.put("description", (meaning + (unit.isEmpty() ? "" : " (" + unit + ")")).strip());
    }

    /** An object with no keys but those that it is given. */
    private static ObjectNode record() {
        return type("object").put("additionalProperties", false);
    }

    private static ObjectNode record(String first, JsonNode firstSchema, String second, JsonNode secondSchema) {
        return require(require(record(), first, firstSchema), second, secondSchema);
    }

    /** An object with at least this key. */
    private static ObjectNode having(String key, JsonNode schema) {
        return require(type("object"), key, schema);
    }

    private static ObjectNode require(ObjectNode object, String key, JsonNode schema) {
        object.withArrayProperty("required").add(key);
        return allow(object, key, schema);
    }

    private static ObjectNode allow(ObjectNode object, String key, JsonNode schema) {
        object.withObjectProperty("properties").set(key, schema);
        return object;
    }

    private static ObjectNode map(JsonNode values) {
        return type("object").set("additionalProperties", values);
    }

    private static ObjectNode list(JsonNode items) {
        return type("array").put("minItems", 1).set("items", items);
    }

    private static ObjectNode oneOf(Stream<String> names) {
        ObjectNode schema = Json.object();
        names.forEach(schema.putArray("enum")::add);
        return schema;
    }

    private static ObjectNode positive(String meaning) {
        return type("number").put("exclusiveMinimum", 0).put("description", meaning);
    }

    private static ObjectNode constant(String value) {
        return Json.object().put("const", value);
    }

    private static ObjectNode reference(String definition) {
        return Json.object().put("$ref", "#/definitions/" + definition);
    }

    private static ObjectNode type(String type) {
        return Json.object().put("type", type);
    }
}
