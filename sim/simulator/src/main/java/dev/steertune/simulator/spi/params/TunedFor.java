package dev.steertune.simulator.spi.params;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.internal.scenario.ScenarioSchema;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.LocomotionSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A parameter file's record of the time step and the bodies that it was tuned for. */
public final class TunedFor {
    private static final List<String> NUMBERS =
            List.of("radius", "maxSpeed", "maxAcceleration", "maxTurnRate", "minTurnRadius");

    /** These may be zero, and are left out then. */
    private static final List<String> EXTRAS = List.of("headingSmoothing", "maxReverseSpeed", "damping", "rays");

    private static final int MAX_OTHERS = 32;

    private TunedFor() {}

    static void check(Node tunedFor) {
        tunedFor.allowKeys(ParameterSchema.TUNED_FOR.keys());
        tunedFor.get("timeStep").optional(Node::positive);
        tunedFor.get("decisionInterval").optional(Node::positive);
        checkBody(tunedFor.get("body"));
        tunedFor.get("bodies").entries().forEach(TunedFor::checkBody);
        tunedFor.get("others").items().forEach(TunedFor::check);
    }

    private static void checkBody(Node body) {
        body.allowKeys(ScenarioSchema.TUNED_BODY.keys());
        body.get("locomotion").optional(node -> node.choice(LocomotionSpec.Kind.class));
        NUMBERS.forEach(name -> body.get(name).optional(Node::positive));
        EXTRAS.forEach(name -> body.get(name).optional(Node::nonNegative));
    }

    /** The first body is that of every group not listed. */
    public static ObjectNode json(ScenarioSpec scenario, Map<String, AgentSpec> agentSpecs) {
        ObjectNode json = Json.object().set("timeStep", Json.number(scenario.timeStep()));
        if (scenario.stepsPerDecision() > 1) {
            json.set("decisionInterval", Json.number(scenario.decisionInterval()));
        }
        ObjectNode first = body(agentSpecs.values().iterator().next());
        json.set("body", first);
        agentSpecs.forEach((group, agentSpec) -> {
            if (!body(agentSpec).equals(first)) {
                json.withObjectProperty("bodies").set(group, body(agentSpec));
            }
        });
        return json;
    }

    /** Adds the time steps and bodies of the training that the entry does not hold yet. */
    public static void addOthers(ObjectNode tunedFor, List<ScenarioSpec> training) {
        Set<ObjectNode> seen = new HashSet<>();
        for (ScenarioSpec scenario : training) {
            for (AgentSpec agentSpec : steered(scenario)) {
                ObjectNode other = json(scenario, Map.of(agentSpec.group(), agentSpec));
                if (tunedFor.path("others").size() < MAX_OTHERS
                        && seen.add(other)
                        && !isCovered(Documents.of(tunedFor, "tunedFor"), scenario, agentSpec)) {
                    tunedFor.withArrayProperty("others").add(other);
                }
            }
        }
    }

    static List<String> differences(Node tunedFor, ScenarioSpec scenario) {
        return steered(scenario).stream()
                .filter(agentSpec -> !isCovered(tunedFor, scenario, agentSpec))
                .flatMap(agentSpec -> differences(tunedFor, scenario, agentSpec).stream())
                .distinct()
                .toList();
    }

    private static List<AgentSpec> steered(ScenarioSpec scenario) {
        return scenario.agentSpecs().stream()
                .filter(agentSpec -> agentSpec.controller().isEmpty())
                .toList();
    }

    private static boolean isCovered(Node tunedFor, ScenarioSpec scenario, AgentSpec agentSpec) {
        return Stream.concat(Stream.of(tunedFor), tunedFor.get("others").items().stream())
                .anyMatch(entry -> differences(entry, scenario, agentSpec).isEmpty());
    }

    private static List<String> differences(Node tunedFor, ScenarioSpec scenario, AgentSpec agentSpec) {
        Set<String> differences = new LinkedHashSet<>();
        compare(tunedFor.get("timeStep"), "timeStep", scenario.timeStep(), differences);
        if (scenario.stepsPerDecision() > 1 || tunedFor.has("decisionInterval")) {
            Node interval = tunedFor.get(tunedFor.has("decisionInterval") ? "decisionInterval" : "timeStep");
            compare(interval, "decisionInterval", scenario.decisionInterval(), differences);
        }
        Node own = tunedFor.get("bodies").get(agentSpec.group());
        Node tuned = own.isPresent() ? own : tunedFor.get("body");
        if (tuned.isPresent()) {
            ObjectNode actual = body(agentSpec);
            // A value that this kind of locomotion lacks is covered by naming the locomotion.
            Stream.concat(NUMBERS.stream().filter(actual::has), EXTRAS.stream())
                    .forEach(name ->
                            compare(tuned.get(name), name, actual.path(name).doubleValue(), differences));
            LocomotionSpec.Kind locomotion = tuned.get("locomotion")
                    .or(LocomotionSpec.Kind.POINT_MASS, node -> node.choice(LocomotionSpec.Kind.class));
            if (locomotion != agentSpec.locomotion().kind()) {
                differences.add("locomotion " + Json.nameOf(locomotion) + ", not "
                        + Json.nameOf(agentSpec.locomotion().kind()));
            }
        }
        return List.copyOf(differences);
    }

    private static void compare(Node tuned, String name, double actual, Set<String> differences) {
        if (tuned.isPresent() && Math.abs(tuned.nonNegative() - actual) > 0.01 * actual) {
            differences.add(name + " " + Json.digits(tuned.number()) + ", not " + Json.digits(actual));
        }
    }

    /** As a parameter file records it. */
    public static ObjectNode body(AgentSpec agentSpec) {
        ObjectNode json = Json.object();
        json.set("radius", Json.number(agentSpec.body().radius()));
        json.set("maxSpeed", Json.number(agentSpec.body().maxSpeed()));
        json.set("maxAcceleration", Json.number(agentSpec.body().maxAcceleration()));
        agentSpec.locomotion().writeTo(json);
        if (agentSpec.damping() > 0) {
            json.set("damping", Json.number(agentSpec.damping()));
        }
        if (agentSpec.rays() > 0) {
            json.put("rays", agentSpec.rays());
        }
        return json;
    }
}
