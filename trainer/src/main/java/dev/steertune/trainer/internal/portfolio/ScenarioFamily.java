package dev.steertune.trainer.internal.portfolio;

import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.simulator.spi.engine.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The instances of an instance set whose scenarios' names differ only in their numbers, such as {@code barn-7} and {@code barn-12}. */
public record ScenarioFamily(String name, List<Scenario> scenarios, List<Integer> instances) {
    /** By name. The instance set has whole rounds of its scenarios, and so has each family. */
    public static List<ScenarioFamily> of(InstanceSet instanceSet) {
        Map<String, ScenarioFamily> byName = new TreeMap<>();
        for (int instance = 0; instance < instanceSet.size(); instance++) {
            Scenario scenario = instanceSet.scenario(instance);
            String stem = scenario.name().replaceAll("[-_. ]*\\d+", "");
            ScenarioFamily family = byName.computeIfAbsent(
                    stem.isEmpty() ? "numbered" : stem,
                    name -> new ScenarioFamily(name, new ArrayList<>(), new ArrayList<>()));
            family.instances.add(instance);
            if (instance < instanceSet.scenarios().size()) {
                family.scenarios.add(scenario);
            }
        }
        return List.copyOf(byName.values());
    }

    /** This family's part of something that the instance set has for each instance. */
    public <T> List<T> part(List<T> byInstance) {
        return instances.stream().map(byInstance::get).toList();
    }
}
