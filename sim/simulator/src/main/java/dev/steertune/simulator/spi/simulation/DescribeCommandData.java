package dev.steertune.simulator.spi.simulation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.spi.controller.ParameterValues;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Unit;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;
import java.util.List;

/** The data behind {@code steertune describe}: every behaviour, combiner, solver, metric and unit. */
public final class DescribeCommandData {
    private record Basis(Unit unit, String name, String meaning) {}

    private static final List<Basis> BASES = List.of(
            new Basis(Unit.RADIUS, "radius", "The body's radius."),
            new Basis(Unit.REACH, "reach", "The radius plus the braking distance, maxSpeed^2 / (2 maxAcceleration)."),
            new Basis(Unit.REACH_TIME, "reach time", "The time to cover the reach at full speed."),
            new Basis(Unit.START_TIME, "start time", "The time to reach full speed, maxSpeed / maxAcceleration."));

    private DescribeCommandData() {}

    public static ObjectNode json() {
        ObjectNode json = Json.object();
        ArrayNode behaviours = json.putArray("behaviours");
        Declarations.behaviours()
                .forEach(type ->
                        add(behaviours, type.name(), type.meaning()).set("parameters", parameters(type.parameters())));
        ArrayNode combiners = json.putArray("combiners");
        Declarations.combiners()
                .forEach(type ->
                        add(combiners, type.name(), type.meaning()).set("parameters", parameters(type.parameters())));
        add(combiners, Policies.NAME, Policies.MEANING).set("parameters", parameters(Policies.PARAMETERS));
        json.putObject("safety")
                .put("meaning", Declarations.SAFETY.meaning())
                .set("parameters", parameters(Declarations.SAFETY.parameters()));
        ArrayNode solvers = json.putArray("solvers");
        Declarations.solvers()
                .forEach(type ->
                        add(solvers, type.name(), type.meaning()).set("parameters", parameters(type.parameters())));
        ArrayNode metrics = json.putArray("metrics");
        for (Metric metric : EpisodeMetrics.ALL) {
            add(metrics, metric.name(), metric.meaning())
                    .put("unit", metric.unit())
                    .put("better", metric.higherIsBetter() ? "higher" : "lower");
        }
        ArrayNode bases = json.putArray("bases");
        BASES.forEach(basis -> add(bases, basis.name, basis.meaning));
        return json;
    }

    private static ArrayNode parameters(List<Parameter> parameters) {
        ArrayNode list = Json.array();
        for (Parameter parameter : parameters) {
            ObjectNode json = add(list, parameter.name(), parameter.meaning());
            json.put("scale", Json.nameOf(parameter.kind()))
                    .put("unit", parameter.unit().symbol());
            BASES.stream()
                    .filter(basis -> basis.unit == parameter.unit())
                    .forEach(basis -> json.put("basis", basis.name));
            json.set("default", ParameterValues.json(parameter, parameter.standard()));
            if (parameter.choices().isEmpty()) {
                json.set("min", Json.number(parameter.min()));
                json.set("max", Json.number(parameter.max()));
            } else {
                parameter.choices().forEach(json.putArray("choices")::add);
                parameter.choices().subList(0, (int) parameter.max() + 1).forEach(json.putArray("searched")::add);
            }
            parameter
                    .conditions()
                    .forEach((subject, values) ->
                            values.forEach(json.withObjectProperty("onlyWhen").putArray(subject)::add));
        }
        return list;
    }

    private static ObjectNode add(ArrayNode list, String name, String meaning) {
        return list.addObject().put("name", name).put("meaning", meaning);
    }
}
