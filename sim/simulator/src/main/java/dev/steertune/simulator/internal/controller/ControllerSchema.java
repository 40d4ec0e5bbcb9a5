package dev.steertune.simulator.internal.controller;

import static dev.steertune.simulator.spi.document.Schema.constant;
import static dev.steertune.simulator.spi.document.Schema.defined;
import static dev.steertune.simulator.spi.document.Schema.having;
import static dev.steertune.simulator.spi.document.Schema.list;
import static dev.steertune.simulator.spi.document.Schema.record;
import static dev.steertune.simulator.spi.document.Schema.some;
import static dev.steertune.simulator.spi.document.Schema.when;

import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The schema of a controller, derived from the declarations of an engine's combiners and behaviours. */
public final class ControllerSchema {
    private enum Use {
        /** By a person, who may leave values out. */
        WRITTEN,
        /** For a game's loader, which needs every value. */
        EXPORTED,
        /** In a job, where a value may be a range or a list. */
        SEARCHED
    }

    private static final String SAFETY = "The safety filter's values. Without this key there is no filter.";

    private final SteeringTypes steeringTypes;
    private final Use use;

    private ControllerSchema(SteeringTypes steeringTypes, Use use) {
        this.steeringTypes = steeringTypes;
        this.use = use;
    }

    public static Schema written(SteeringTypes steeringTypes) {
        return new ControllerSchema(steeringTypes, Use.WRITTEN).fixed(List.of());
    }

    /** Takes a game's own behaviours, which may have any values where their declarations are not at hand. */
    public static Schema exported(SteeringTypes steeringTypes, List<String> own) {
        return new ControllerSchema(steeringTypes, Use.EXPORTED).fixed(own);
    }

    /** A job's entry for a group. */
    public static Schema searched(SteeringTypes steeringTypes) {
        ControllerSchema schema = new ControllerSchema(steeringTypes, Use.SEARCHED);
        Schema types = some(Schema.choice(steeringTypes.combiners().keySet()), 0);
        // Where several combiners compete, the entry may hold values for any of them.
        Schema ofAny = record().may("type", types, "One combiner, or several to compete.");
        for (List<Parameter> parameters : steeringTypes.combiners().values()) {
            ofAny = ofAny.and(schema.values(record(), parameters));
        }
        Schema combiner = when(
                having("type", Schema.TEXT),
                schema.part(steeringTypes.combiners(), List.of()),
                when(Schema.type("object"), ofAny, types));
        return schema.withSafety(record(), "The safety filter's values to pin or search; false turns it off.")
                .may("combiner", combiner, "Its values are searched unless they are given here.")
                .may("behaviours", some(schema.behaviour(List.of()), 1), "By default, those that the tasks need.")
                .may("fixed", Schema.FLAG, "Whether the values that are left out stay as they are.");
    }

    private Schema fixed(List<String> own) {
        Schema single = defined(
                steeringTypes.engine() + "-controller",
                () -> withSafety(record(), SAFETY)
                        .must(
                                "combiner",
                                part(steeringTypes.combiners(), List.of()),
                                "How the behaviours' outputs are combined.")
                        .must("behaviours", some(behaviour(own), 1), "'steertune describe' lists them."));
        return steeringTypes.isBuiltIn()
                ? when(having("combiner", having("type", constant(Policies.NAME))), policy(single), single)
                : single;
    }

    private Schema behaviour(List<String> own) {
        return defined(steeringTypes.engine() + "-behaviour", () -> part(steeringTypes.behaviours(), own));
    }

    private Schema part(Map<String, List<Parameter>> types, List<String> own) {
        Map<String, Schema> schemas = new LinkedHashMap<>();
        types.forEach((name, parameters) ->
                schemas.put(name, values(record().must("type", constant(name), ""), parameters)));
        own.forEach(name -> schemas.putIfAbsent(name, Schema.ANY));
        return use == Use.EXPORTED
                ? Schema.byType(schemas)
                : when(Schema.TEXT, Schema.choice(schemas.keySet()), Schema.byType(schemas));
    }

    private Schema policy(Schema member) {
        Schema numbers = list(Schema.NUMBER, 1);
        Schema layer = record().must("weights", list(numbers, 1), "A row for each input.")
                .must("biases", numbers, "");
        Schema network =
                record().may("format", constant(Policies.NETWORK_FORMAT), "").must("layers", list(layer, 1), "");
        Schema combiner = values(record().must("type", constant(Policies.NAME), ""), Policies.PARAMETERS)
                .must("controllers", list(member, 1), "Those that the policy chooses among.")
                .must("network", network, "As 'steertune train' wrote it.");
        return withSafety(record(), SAFETY).must("combiner", combiner, "");
    }

    private Schema withSafety(Schema controller, String meaning) {
        Schema values = values(record(), Declarations.SAFETY.parameters());
        Schema entry = use == Use.EXPORTED ? values : when(Schema.FLAG, Schema.FLAG, values);
        return steeringTypes.isBuiltIn() ? controller.may(ControllerReader.SAFETY, entry, meaning) : controller;
    }

    private Schema values(Schema part, List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            String unit = parameter.unit().symbol();
            part = part.may(
                    parameter.name(),
                    use == Use.SEARCHED ? searched(parameter) : value(parameter),
                    parameter.meaning() + (unit.isEmpty() ? "" : " (" + unit + ")"));
            part = use == Use.EXPORTED ? part.requiring(parameter.name()) : part;
        }
        return part;
    }

    private static Schema searched(Parameter parameter) {
        Schema value = value(parameter);
        return parameter.choices().isEmpty()
                ? when(Schema.type("object"), record().may("min", value, "").may("max", value, ""), some(value, 1))
                : some(value, 1);
    }

    private static Schema value(Parameter parameter) {
        return switch (parameter.kind()) {
            case FLAG -> Schema.FLAG;
            case CHOICE -> Schema.choice(parameter.choices());
            case INTEGER ->
                Schema.between(parameter.lowest(), parameter.highest()).with("type", "integer");
            case LINEAR, LOG -> Schema.between(parameter.lowest(), parameter.highest());
        };
    }
}
