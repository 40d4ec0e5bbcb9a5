package dev.steertune.results.internal.export;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.ParameterValues;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.params.TuningConditions;
import dev.steertune.simulator.spi.template.SourceLiterals;
import dev.steertune.steering.Body;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A parameter file of the built-in engine with every value written out, so that a later default cannot change it. */
final class ExportedParameters {
    /**
     * One group's controller, and what it was tuned for.
     *
     * @param file a parameter file with only this controller, as its default
     */
    record Group(String name, TuningConditions tunedFor, JsonNode controller, JsonNode file) {
        /** A policy's behaviours are those of all its controllers. */
        List<JsonNode> behaviours() {
            return controller.findValues("behaviours").stream()
                    .flatMap(JsonNode::valueStream)
                    .toList();
        }
    }

    private final JsonNode json;
    private final String source;
    private final List<Group> groups = new ArrayList<>();

    /** The source is any text that says where the values came from. */
    ExportedParameters(JsonNode parameterFile, String source) {
        this.json = parameterFile.deepCopy();
        this.source = source;
        Node file = Documents.of(json, "the run's parameters");
        file.format(ParameterFile.FORMAT);
        json.path("controllers").forEachEntry((name, controller) -> {
            TuningConditions tunedFor = TuningConditions.read(file.get("tunedFor"), name);
            completeController(controller, tunedFor.body());
            groups.add(new Group(name, tunedFor, controller, fileOf(name)));
        });
    }

    JsonNode json() {
        return json;
    }

    String source() {
        return source;
    }

    List<Group> groups() {
        return groups;
    }

    /** The behaviours that a game provides, under a new name or in the place of one of ours. */
    List<String> ownBehaviours() {
        return groups.stream()
                .flatMap(group -> group.behaviours().stream())
                .map(behaviour -> behaviour.path("type").asText())
                .filter(name -> !Declarations.isBuiltIn(name))
                .distinct()
                .toList();
    }

    void requirePortable(String language) {
        List<String> own = ownBehaviours();
        if (!own.isEmpty()) {
            throw new InputException("this run steers with your own Java behaviour "
                    + own.stream().map(SourceLiterals::json).collect(joining(", ")) + ", which cannot be ported to "
                    + language + "; export it as java or json, or tune again with built-in behaviours alone");
        }
    }

    private JsonNode fileOf(String group) {
        ObjectNode tunedFor = json.path("tunedFor").deepCopy();
        if (tunedFor.path("bodies").has(group)) {
            tunedFor.set("body", tunedFor.path("bodies").path(group));
        }
        tunedFor.remove("bodies");
        ObjectNode file = Json.object()
                .put("format", ParameterFile.FORMAT)
                .put("engine", json.path("engine").asText())
                .set("tunedFor", tunedFor);
        file.putObject("controllers").set("default", json.path("controllers").path(group));
        return file;
    }

    private static void completeController(JsonNode controller, Body body) {
        SteeringTypes steeringTypes = BuiltinSteeringTypes.INSTANCE;
        JsonNode combiner = controller.path("combiner");
        if (combiner.has("network")) {
            complete(combiner, Map.of(Policies.NAME, Policies.PARAMETERS), body);
            combiner.path("controllers").forEach(member -> completeController(member, body));
        } else {
            complete(combiner, steeringTypes.combiners(), body);
            controller.path("behaviours").forEach(behaviour -> complete(behaviour, steeringTypes.behaviours(), body));
        }
        completeSafety((ObjectNode) controller, body);
    }

    private static void completeSafety(ObjectNode controller, Body body) {
        String key = Declarations.SAFETY.name();
        JsonNode given = controller.remove(key);
        if (given != null && (given.isObject() || given.asBoolean())) {
            ObjectNode values = given instanceof ObjectNode map ? map : controller.objectNode();
            complete(values, Declarations.SAFETY.parameters(), body);
            controller.set(key, values);
        }
    }

    /** A run leaves nothing out, but it may be older than a parameter. */
    private static void complete(JsonNode part, Map<String, List<Parameter>> types, Body body) {
        complete(part, types.getOrDefault(part.path("type").asText(), List.of()), body);
    }

    private static void complete(JsonNode part, List<Parameter> parameters, Body body) {
        for (Parameter parameter : parameters) {
            double standard = parameter.unit().of(parameter.standard(), body);
            ((ObjectNode) part).putIfAbsent(parameter.name(), ParameterValues.json(parameter, standard));
        }
    }
}
