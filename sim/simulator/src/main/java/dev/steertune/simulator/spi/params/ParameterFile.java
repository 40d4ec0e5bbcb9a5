package dev.steertune.simulator.spi.params;

import dev.steertune.simulator.internal.controller.ControllerReader;
import dev.steertune.simulator.internal.controller.MinRangeWarning;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.ControllerSpec;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parameter file: a controller for each group, and what they were tuned for. */
public final class ParameterFile {
    public static final int FORMAT = 1;

    private final Node file;
    private final Map<String, ControllerSpec> controllers = new LinkedHashMap<>();

    private ParameterFile(Node file) {
        this.file = file;
    }

    public static ParameterFile read(Node file, SteeringTypes steeringTypes) {
        file.format(FORMAT);
        file.allowKeys(ParameterSchema.written(steeringTypes).keys());
        file.get("engine").optional(engine -> engine.choice(List.of(steeringTypes.engine())));
        file.get("name").optional(Node::text);
        TunedFor.check(file.get("tunedFor"));
        ParameterFile parameters = new ParameterFile(file);
        byGroup(file.get("controllers"))
                .forEach((group, entry) ->
                        parameters.controllers.put(group, ControllerReader.spec(entry, steeringTypes)));
        if (parameters.controllers.isEmpty()) {
            throw file.get("controllers")
                    .invalid("give one, as in {default: {combiner: {type: blend}, behaviours: [{type: seek}]}}");
        }
        return parameters;
    }

    /** The entries of {@code controllers}, in a job or a parameter file. */
    public static Map<String, Node> byGroup(Node controllers) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Node entry : controllers.entries()) {
            if (entry.key().equals("combiner") || entry.key().equals("behaviours") || isSafetyFlag(entry)) {
                throw entry.error("is not a group's name; put it under 'default:'");
            }
            if (entries.put(
                            NameMatcher.match(entry.key(), List.of(AgentSpec.DEFAULT_GROUP))
                                    .orElse(entry.key()),
                            entry)
                    != null) {
                throw entry.error("is repeated; keep one of the two");
            }
        }
        return entries;
    }

    /** A group may be named so too, but then it holds a controller. */
    private static boolean isSafetyFlag(Node entry) {
        return entry.key().equals(ControllerReader.SAFETY) && !entry.isMap();
    }

    /** By group, as listed. */
    public Map<String, ControllerSpec> controllers() {
        return Collections.unmodifiableMap(controllers);
    }

    /** The group's own controller, or else the default one. */
    public ControllerSpec controllerOf(String group) {
        ControllerSpec spec = controllers.get(nameOf(group));
        if (spec == null) {
            throw file.get("controllers")
                    .error("has none for the group '" + group + "'; add one by that name, or one named default");
        }
        return spec;
    }

    /** The {@code tunedFor} entry, which may not be present. */
    public Node tunedFor() {
        return file.get("tunedFor");
    }

    /** Warns of values that make no sense for a scenario's bodies. */
    public void checkFor(ScenarioSpec scenario) {
        Map<String, Node> entries = byGroup(file.get("controllers"));
        for (AgentSpec agentSpec : scenario.agentSpecs()) {
            Node entry = entries.get(nameOf(agentSpec.group()));
            if (entry != null && agentSpec.controller().isEmpty()) {
                MinRangeWarning.check(entry.get("combiner"), agentSpec.body());
            }
        }
    }

    /** What in a scenario differs from what this was tuned for, in words; nothing if the file does not say. */
    public List<String> differencesFrom(ScenarioSpec scenario) {
        return TunedFor.differences(tunedFor(), scenario);
    }

    private String nameOf(String group) {
        return NameMatcher.match(group, controllers.keySet()).orElse(AgentSpec.DEFAULT_GROUP);
    }
}
