package dev.steertune.simulator.internal.params;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.scenario.Gait;
import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.scenario.ScenarioSchema;
import dev.steertune.simulator.internal.scenario.Squad;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A parameter file's record of the time step and the bodies that it was tuned for. */
final class TunedFor {
    private static final List<String> NUMBERS =
            List.of("radius", "maxSpeed", "maxAcceleration", "maxTurnRate", "headingSmoothing");

    private TunedFor() {}

    static void check(Node tunedFor) {
        tunedFor.allowKeys(ParameterSchema.TUNED_FOR.keys());
        tunedFor.get("timeStep").optional(Node::positive);
        tunedFor.get("decisionInterval").optional(Node::positive);
        checkBody(tunedFor.get("body"));
        tunedFor.get("bodies").entries().forEach(TunedFor::checkBody);
    }

    private static void checkBody(Node body) {
        body.allowKeys(ScenarioSchema.TUNED_BODY.keys());
        body.get("locomotion").optional(node -> node.choice(Gait.Locomotion.class));
        NUMBERS.forEach(
                name -> body.get(name).optional(name.equals("headingSmoothing") ? Node::nonNegative : Node::positive));
    }

    /** The first body is that of every group not listed. */
    static ObjectNode json(Scenario scenario, Map<String, Squad> squads) {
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

    static List<String> differences(Node tunedFor, Scenario scenario) {
        Set<String> differences = new LinkedHashSet<>();
        compare(tunedFor.get("timeStep"), "timeStep", scenario.timeStep(), differences);
        if (scenario.stepsPerDecision() > 1 || tunedFor.has("decisionInterval")) {
            Node interval = tunedFor.get(tunedFor.has("decisionInterval") ? "decisionInterval" : "timeStep");
            compare(interval, "decisionInterval", scenario.decisionInterval(), differences);
        }
        for (Squad squad : scenario.squads()) {
            Node own = tunedFor.get("bodies").get(squad.group());
            Node tuned = own.isPresent() ? own : tunedFor.get("body");
            if (squad.controller().isEmpty() && tuned.isPresent()) {
                NUMBERS.forEach(name ->
                        compare(tuned.get(name), name, body(squad).path(name).doubleValue(), differences));
                Gait.Locomotion locomotion = tuned.get("locomotion")
                        .or(Gait.Locomotion.POINT_MASS, node -> node.choice(Gait.Locomotion.class));
                if (locomotion != squad.gait().locomotion()) {
                    differences.add("locomotion " + Json.nameOf(locomotion) + ", not "
                            + Json.nameOf(squad.gait().locomotion()));
                }
            }
        }
        return List.copyOf(differences);
    }

    private static void compare(Node tuned, String name, double actual, Set<String> differences) {
        if (tuned.isPresent() && Math.abs(tuned.nonNegative() - actual) > 0.01 * actual) {
            differences.add(name + " " + Json.digits(tuned.number()) + ", not " + Json.digits(actual));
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
