package dev.steertune.bridges.internal.external;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.simulator.spi.params.ParameterSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** The job's {@code parameters}: a map is searched, and any other value is pinned. */
record GameParameters(List<GameParameter> searched, ObjectNode pinned) implements SearchSpace {
    static final Schema FILE = ParameterSchema.HEAD
            .may("engine", Schema.constant(ExternalEngineType.NAME), "")
            .may("parameters", Schema.map(GameParameter.VALUE), "Those that the job declares.");

    static GameParameters read(Node parameters) {
        if (!parameters.isMap() || parameters.entries().isEmpty()) {
            throw parameters.invalid("name what to tune, as in {speed: {min: 1, max: 5, start: 2}}");
        }
        List<GameParameter> searched = new ArrayList<>();
        ObjectNode pinned = Json.object();
        for (Node entry : parameters.entries()) {
            if (entry.isMap()) {
                searched.add(GameParameter.read(entry));
            } else if (entry.isList() || !entry.isPresent()) {
                throw entry.invalid("give {min: 1, max: 5}, {choices: [a, b]}, or one value to pin");
            } else {
                pinned.set(entry.key(), entry.toJson());
            }
        }
        return new GameParameters(searched, pinned);
    }

    GameParameters startingFrom(Node file) {
        Node given = given(file);
        return new GameParameters(
                searched.stream()
                        .map(it -> given.get(it.dimension().name()).or(it, it::startingAt))
                        .toList(),
                pinned);
    }

    /** What the game is sent for a parameter file; a value that it leaves out is the job's. */
    ObjectNode values(Node file) {
        Node given = given(file);
        ObjectNode values =
                each(it -> given.get(it.dimension().name()).or(it.dimension().start(), it::parse));
        pinned.fieldNames()
                .forEachRemaining(name -> values.set(name, given.get(name).or(pinned.get(name), Node::toJson)));
        return values;
    }

    /** The starting values for 0, and values from all over the ranges for other numbers. */
    ObjectNode sample(int number) {
        Random random = new Random(Seeds.derive(0, "trial", number));
        return each(it -> number == 0 ? it.dimension().start() : it.at(random.nextDouble()));
    }

    @Override
    public String name() {
        return ExternalEngineType.NAME;
    }

    @Override
    public List<Dimension> dimensions() {
        return searched.stream().map(GameParameter::dimension).toList();
    }

    @Override
    public ObjectNode parameterFile(double[] values) {
        ObjectNode file = Json.object().put("format", 1).put("engine", ExternalEngineType.NAME);
        return file.set("parameters", each(it -> values[searched.indexOf(it)]));
    }

    private ObjectNode each(ToDoubleFunction<GameParameter> value) {
        ObjectNode values = Json.object();
        searched.forEach(it -> values.set(it.dimension().name(), it.json(value.applyAsDouble(it))));
        return values.setAll(pinned);
    }

    private Node given(Node file) {
        file.format(1);
        file.get("engine").optional(engine -> engine.choice(List.of(ExternalEngineType.NAME)));
        List<String> names = new ArrayList<>();
        sample(0).fieldNames().forEachRemaining(names::add);
        return file.allowKeys(FILE.keys()).get("parameters").allowKeys(names);
    }
}
