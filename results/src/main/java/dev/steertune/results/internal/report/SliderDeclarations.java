package dev.steertune.results.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.spi.controller.ParameterValues;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.params.TuningConditions;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Declaration;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;

/** Every parameter's declaration, with its default and range as absolute values for one body. */
final class SliderDeclarations {
    private final TuningConditions conditions;

    private SliderDeclarations(TuningConditions conditions) {
        this.conditions = conditions;
    }

    static ObjectNode json(TuningConditions conditions) {
        SliderDeclarations writer = new SliderDeclarations(conditions);
        ObjectNode json = Json.object();
        ObjectNode combiners = json.putObject("combiners");
        Declarations.combiners().forEach(type -> combiners.set(type.name(), writer.part(type)));
        combiners.set(
                Policies.NAME, writer.part(new Declaration(Policies.NAME, Policies.MEANING, Policies.PARAMETERS)));
        ObjectNode behaviours = json.putObject("behaviours");
        Declarations.behaviours().forEach(type -> behaviours.set(type.name(), writer.part(type)));
        return json.set("safety", writer.part(Declarations.SAFETY));
    }

    private ObjectNode part(Declaration type) {
        ObjectNode json = Json.object().put("meaning", type.meaning());
        ArrayNode parameters = json.putArray("parameters");
        type.parameters().forEach(parameter -> parameters.add(parameter(parameter)));
        return json;
    }

    private ObjectNode parameter(Parameter parameter) {
        ObjectNode json = Json.object()
                .put("name", parameter.name())
                .put("meaning", parameter.meaning())
                .put("kind", Json.nameOf(parameter.kind()))
                .put("unit", parameter.unit().symbol())
                // Those in which a wary controller differs from a bold one change the motion most.
                .put("prominent", !Double.isNaN(parameter.extreme(false)) || parameter.equals(Declarations.WEIGHT))
                .put("min", absolute(parameter, parameter.min()))
                .put("max", absolute(parameter, parameter.max()));
        json.set("standard", ParameterValues.json(parameter, absolute(parameter, parameter.standard())));
        parameter.choices().forEach(json.putArray("choices")::add);
        return json.set("conditions", StoredJson.toJson(parameter.conditions()));
    }

    /** An agent cannot respond faster than it decides. */
    private double absolute(Parameter parameter, double multiple) {
        double value = ParameterValues.absolute(parameter, multiple, conditions.body());
        return parameter.equals(Declarations.RESPONSE_TIME) ? Math.max(value, conditions.decisionInterval()) : value;
    }
}
