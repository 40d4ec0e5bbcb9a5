package dev.steertune.simulator.internal.params;

import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.file.Spelling;
import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.scenario.Squad;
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
 * @param squad the first that it steers, from whose body its defaults and ranges derive
 * @param isFixed whether the values that the job leaves out stay as they are. So they do by default for a group that
 *     is never scored, as the search would only turn it into an easy opponent
 */
record Role(String name, Node entry, Squad squad, double interval, Set<Need> needs, boolean isFixed) {
    /** Gives each group its own controller, except for those that the job leaves to its {@code default}. */
    static List<Role> of(Node controllers, List<Scenario> scenarios) {
        Map<String, Node> entries = ParameterFile.byGroup(controllers);
        entries.values().forEach(entry -> entry.allowKeys("combiner", "behaviours", "fixed"));
        Set<String> groups = new LinkedHashSet<>();
        scenarios.forEach(scenario -> steered(scenario).forEach(squad -> groups.add(squad.group())));
        if (groups.isEmpty()) {
            throw controllers.error(
                    "has nothing to tune, as every agent has a controller of its own; remove one from the scenario");
        }
        entries.forEach((name, entry) -> {
            if (!name.equals(Squad.DEFAULT_GROUP) && !groups.contains(name)) {
                throw entry.error("is no group of the training scenarios; " + Spelling.remedy(name, groups));
            }
        });
        boolean shared = entries.containsKey(Squad.DEFAULT_GROUP) || groups.size() == 1;
        Function<Squad, String> nameOf =
                squad -> shared && !entries.containsKey(squad.group()) ? Squad.DEFAULT_GROUP : squad.group();
        Set<String> scored = scenarios.stream()
                .flatMap(scenario -> steered(scenario).stream())
                .filter(Squad::scored)
                .map(nameOf)
                .collect(Collectors.toSet());
        Map<String, Role> roles = new LinkedHashMap<>();
        for (Scenario scenario : scenarios) {
            for (Squad squad : steered(scenario)) {
                String name = nameOf.apply(squad);
                Node entry = entries.getOrDefault(name, controllers.get("no entry"));
                boolean fixed = entry.get("fixed").or(!scored.contains(name), Node::bool);
                roles.computeIfAbsent(
                                name,
                                key -> new Role(
                                        key,
                                        entry,
                                        squad,
                                        scenario.decisionInterval(),
                                        EnumSet.noneOf(Need.class),
                                        fixed))
                        .needs
                        .addAll(Need.of(scenario, squad));
            }
        }
        return List.copyOf(roles.values());
    }

    private static List<Squad> steered(Scenario scenario) {
        return scenario.squads().stream()
                .filter(squad -> squad.controller().isEmpty())
                .toList();
    }
}
