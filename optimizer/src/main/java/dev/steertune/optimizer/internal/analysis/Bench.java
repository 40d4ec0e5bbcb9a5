package dev.steertune.optimizer.internal.analysis;

import dev.steertune.optimizer.internal.episodes.Episode;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.episodes.Measures;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.episodes.ParameterFile;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Plays the episodes of the analysis, each only once and none that the search has played. */
final class Bench {
    final Measures measures;

    private final Engine engine;
    private final Evaluator evaluator;
    private final IdentityHashMap<Scenario, Integer> stageNumbers = new IdentityHashMap<>();
    private final Map<Key, Outcome> known = new HashMap<>();
    private long episodes;

    private record Key(ParameterFile file, int stage, long seed) {}

    Bench(Engine engine, Evaluator evaluator) {
        this.measures = new Measures(engine.metrics());
        this.engine = engine;
        this.evaluator = evaluator;
    }

    long episodes() {
        return episodes;
    }

    /** Takes outcomes from the search, apart from those that came back from a checkpoint without all their metrics. */
    void remember(ParameterFile file, Panel panel, List<Outcome> outcomes) {
        for (int trial = 0; trial < panel.size(); trial++) {
            if (!outcomes.get(trial).ending().equals(Measures.ABRIDGED)) {
                known.putIfAbsent(key(file, panel, trial), outcomes.get(trial));
            }
        }
    }

    Sample play(ParameterFile file, Panel panel) {
        return play(List.of(file), panel).get(0);
    }

    /** In one batch. */
    List<Sample> play(List<ParameterFile> files, Panel panel) {
        Map<Key, Episode> missing = new LinkedHashMap<>();
        List<List<Key>> keys = new ArrayList<>();
        for (ParameterFile file : files) {
            List<Key> own = IntStream.range(0, panel.size())
                    .mapToObj(trial -> key(file, panel, trial))
                    .toList();
            for (int trial = 0; trial < panel.size(); trial++) {
                if (!known.containsKey(own.get(trial))) {
                    missing.putIfAbsent(own.get(trial), panel.episode(file, trial));
                }
            }
            keys.add(own);
        }
        if (!missing.isEmpty()) {
            var outcomes = evaluator.play(List.copyOf(missing.values())).iterator();
            missing.keySet().forEach(key -> known.put(key, outcomes.next()));
            episodes += missing.size();
        }
        return keys.stream().map(own -> sample(panel, own)).toList();
    }

    private Sample sample(Panel panel, List<Key> keys) {
        return new Sample(
                measures,
                panel,
                keys.stream().map(key -> Objects.requireNonNull(known.get(key))).toList());
    }

    private Key key(ParameterFile file, Panel panel, int trial) {
        Scenario stage = panel.stage(trial);
        stageNumbers.putIfAbsent(stage, stageNumbers.size());
        return new Key(file, stageNumbers.get(stage), file.player(engine).usesSeed(stage) ? panel.seed(trial) : 0);
    }
}
