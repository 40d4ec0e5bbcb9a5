package dev.steertune.simulator.internal.params;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.file.Spelling;
import dev.steertune.simulator.internal.scenario.Gait;
import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.scenario.Squad;
import dev.steertune.steering.ControllerSpec;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A parameter file: a controller for each group, and what they were tuned for. */
public final class ParameterFile {
    public static final int FORMAT = 1;

    private final Node file;
    private final Map<String, ControllerSpec> controllers = new LinkedHashMap<>();

    private ParameterFile(Node file) {
        this.file = file;
    }

    public static ParameterFile read(Node file, Vocabulary vocabulary) {
        file.format(FORMAT);
        file.allowKeys("$schema", "format", "name", "engine", "tunedFor", "controllers");
        if (file.has("engine")) {
            file.get("engine").choice(List.of(vocabulary.engine()));
        }
        ParameterFile parameters = new ParameterFile(file);
        for (Node entry : file.get("controllers").entries()) {
            parameters.controllers.put(groupOf(entry), ControllerReader.spec(entry, vocabulary));
        }
        if (parameters.controllers.isEmpty()) {
            throw file.get("controllers")
                    .invalid("give one, as in {default: {combiner: {type: blend}, behaviours: [{type: seek}]}}");
        }
        return parameters;
    }

    static String groupOf(Node entry) {
        return Spelling.match(entry.key(), List.of(Squad.DEFAULT_GROUP)).orElse(entry.key());
    }

    /** By group, as listed. */
    public Map<String, ControllerSpec> controllers() {
        return Collections.unmodifiableMap(controllers);
    }

    /** The group's own controller, or else the default one. */
    public ControllerSpec controllerOf(String group) {
        ControllerSpec spec = controllers.getOrDefault(group, controllers.get(Squad.DEFAULT_GROUP));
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

    /** What a file records of the time step and of the bodies; the first is that of every group not listed. */
    static ObjectNode tunedFor(Scenario scenario, Map<String, Squad> squads) {
        ObjectNode json = Json.object().set("timeStep", Json.number(scenario.timeStep()));
        if (scenario.stepsPerDecision() > 1) {
            json.set("decisionInterval", Json.number(scenario.decisionInterval()));
        }
        ObjectNode first = body(squads.values().iterator().next());
        json.set("body", first);
        squads.forEach((group, squad) -> {
            if (!body(squad).equals(first)) {
                json.withObjectProperty("bodies").set(group, body(squad));
            }
        });
        return json;
    }

    /** What in a scenario differs from what this was tuned for, in words; nothing if the file does not say. */
    public List<String> differencesFrom(Scenario scenario) {
        Set<String> differences = new LinkedHashSet<>();
        compare(tunedFor().get("timeStep"), "timeStep", scenario.timeStep(), differences);
        for (Squad squad : scenario.squads()) {
            if (squad.controller().isEmpty()) {
                Node own = tunedFor().get("bodies").get(squad.group());
                Node body = own.isPresent() ? own : tunedFor().get("body");
                compare(body.get("radius"), "radius", squad.body().radius(), differences);
                compare(body.get("maxSpeed"), "maxSpeed", squad.body().maxSpeed(), differences);
                compare(
                        body.get("maxAcceleration"),
                        "maxAcceleration",
                        squad.body().maxAcceleration(),
                        differences);
            }
        }
        return List.copyOf(differences);
    }

    private static void compare(Node tuned, String name, double actual, Set<String> differences) {
        if (tuned.isPresent() && Math.abs(tuned.positive() / actual - 1) > 0.01) {
            differences.add(name + " " + Json.digits(tuned.positive()) + ", not " + Json.digits(actual));
        }
    }

    private static ObjectNode body(Squad squad) {
        ObjectNode json = Json.object();
        json.set("radius", Json.number(squad.body().radius()));
        json.set("maxSpeed", Json.number(squad.body().maxSpeed()));
        json.set("maxAcceleration", Json.number(squad.body().maxAcceleration()));
        if (squad.gait().locomotion() == Gait.Locomotion.TURN_AND_GO) {
            json.put("locomotion", Json.nameOf(Gait.Locomotion.TURN_AND_GO));
            json.set("maxTurnRate", Json.number(squad.gait().maxTurnRate()));
        }
        if (squad.gait().headingSmoothing() > 0) {
            json.set("headingSmoothing", Json.number(squad.gait().headingSmoothing()));
        }
        return json;
    }
}
