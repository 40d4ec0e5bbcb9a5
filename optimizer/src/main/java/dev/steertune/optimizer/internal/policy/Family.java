package dev.steertune.optimizer.internal.policy;

import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.simulator.spi.engine.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The trials of a panel whose scenarios' names differ only in their numbers, such as {@code barn-7} and {@code barn-12}. */
public record Family(String name, List<Scenario> stages, List<Integer> trials) {
    /** By name. The panel has whole rounds of its scenarios, and so has each family. */
    public static List<Family> of(Panel panel) {
        Map<String, Family> byName = new TreeMap<>();
        for (int trial = 0; trial < panel.size(); trial++) {
            Scenario stage = panel.stage(trial);
            String stem = stage.name().replaceAll("[-_. ]*\\d+", "");
            Family family = byName.computeIfAbsent(
                    stem.isEmpty() ? "numbered" : stem, name -> new Family(name, new ArrayList<>(), new ArrayList<>()));
            family.trials.add(trial);
            if (trial < panel.stages().size()) {
                family.stages.add(stage);
            }
        }
        return List.copyOf(byName.values());
    }

    /** This family's part of something that the panel has for each trial. */
    public <T> List<T> part(List<T> byTrial) {
        return trials.stream().map(byTrial::get).toList();
    }
}
