package dev.steertune.simulator.internal.search;

import dev.steertune.simulator.internal.controller.ControllerReader;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ControllerRequirement;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One controller to tune, with what the job and the scenarios say of it.
 *
 * @param entry the job's entry for it, which may not be present
 * @param agentSpec the first agents that it steers, from whose body its defaults and ranges derive
 * @param isFixed whether the values that the job leaves out stay as they are. True by default for a group that
 *     is never scored, as the search would only make it an easy opponent
 */
record TunedGroup(
        String name,
        Node entry,
        AgentSpec agentSpec,
        double interval,
        Set<ControllerRequirement> requirements,
        boolean isFixed) {
    /** Gives each group its own controller, except for those that the job leaves to its {@code default}. */
    static List<TunedGroup> of(Node controllers, List<ScenarioSpec> scenarios, SteeringTypes steeringTypes) {
        Map<String, Node> entries = ParameterFile.byGroup(controllers);
        List<String> keys = new ArrayList<>(ControllerReader.keys(steeringTypes));
        keys.add("fixed");
        entries.values().forEach(entry -> entry.allowKeys(keys));
        Set<String> groups = new LinkedHashSet<>();
        scenarios.forEach(scenario -> steered(scenario).forEach(agentSpec -> groups.add(agentSpec.group())));
        if (groups.isEmpty()) {
            throw controllers.error(
                    "has nothing to tune, as every agent has a controller of its own; remove one from the scenario");
        }
        entries.forEach((name, entry) -> {
            if (!name.equals(AgentSpec.DEFAULT_GROUP) && !groups.contains(name)) {
                throw entry.error("is not a group in the training scenarios; " + NameMatcher.remedy(name, groups));
            }
        });
        boolean shared = entries.containsKey(AgentSpec.DEFAULT_GROUP) || groups.size() == 1;
        Function<AgentSpec, String> nameOf = agentSpec ->
                shared && !entries.containsKey(agentSpec.group()) ? AgentSpec.DEFAULT_GROUP : agentSpec.group();
        Set<String> scored = scenarios.stream()
                .flatMap(scenario -> steered(scenario).stream())
                .filter(AgentSpec::scored)
                .map(nameOf)
                .collect(Collectors.toSet());
        Map<String, TunedGroup> tunedGroups = new LinkedHashMap<>();
        for (ScenarioSpec scenario : scenarios) {
            for (AgentSpec agentSpec : steered(scenario)) {
                String name = nameOf.apply(agentSpec);
                Node entry = entries.getOrDefault(name, controllers.get("no entry"));
                boolean fixed = entry.get("fixed").or(!scored.contains(name), Node::bool);
                tunedGroups
                        .computeIfAbsent(
                                name,
                                key -> new TunedGroup(
                                        key,
                                        entry,
                                        agentSpec,
                                        scenario.decisionInterval(),
                                        EnumSet.noneOf(ControllerRequirement.class),
                                        fixed))
                        .requirements
                        .addAll(ControllerRequirement.of(scenario, agentSpec));
            }
        }
        return List.copyOf(tunedGroups.values());
    }

    private static List<AgentSpec> steered(ScenarioSpec scenario) {
        return scenario.agentSpecs().stream()
                .filter(agentSpec -> agentSpec.controller().isEmpty())
                .toList();
    }
}
