package dev.steertune.optimizer.spi.evaluation;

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

/** Plays parameter files on instance sets, and remembers the outcomes so that no episode is played twice. */
public final class CachingEvaluator {
    public final OutcomeMetricReader reader;

    private final Engine engine;
    private final Evaluator evaluator;
    private final IdentityHashMap<Scenario, Integer> scenarioNumbers = new IdentityHashMap<>();
    private final Map<Key, Outcome> known = new HashMap<>();
    private long episodes;

    private record Key(LazyParameterFile file, int scenario, long seed) {}

    public CachingEvaluator(Engine engine, Evaluator evaluator) {
        this.reader = new OutcomeMetricReader(engine.metrics());
        this.engine = engine;
        this.evaluator = evaluator;
    }

    public long episodes() {
        return episodes;
    }

    /** Takes outcomes from the search, but not those that were cut off, or that a checkpoint gave without all metrics. */
    public void remember(LazyParameterFile file, InstanceSet instanceSet, List<Outcome> outcomes) {
        for (int instance = 0; instance < instanceSet.size(); instance++) {
            if (!List.of(OutcomeMetricReader.FROM_CHECKPOINT, Outcome.CUT_OFF)
                    .contains(outcomes.get(instance).ending())) {
                known.putIfAbsent(key(file, instanceSet, instance), outcomes.get(instance));
            }
        }
    }

    public OutcomeSample play(LazyParameterFile file, InstanceSet instanceSet) {
        return play(List.of(file), instanceSet).get(0);
    }

    /** In one batch. */
    public List<OutcomeSample> play(List<LazyParameterFile> files, InstanceSet instanceSet) {
        Map<Key, EpisodeRequest> missing = new LinkedHashMap<>();
        List<List<Key>> keys = new ArrayList<>();
        for (LazyParameterFile file : files) {
            List<Key> own = IntStream.range(0, instanceSet.size())
                    .mapToObj(instance -> key(file, instanceSet, instance))
                    .toList();
            for (int instance = 0; instance < instanceSet.size(); instance++) {
                if (!known.containsKey(own.get(instance))) {
                    missing.putIfAbsent(own.get(instance), instanceSet.episode(file, instance));
                }
            }
            keys.add(own);
        }
        if (!missing.isEmpty()) {
            var outcomes = evaluator.play(List.copyOf(missing.values())).iterator();
            missing.keySet().forEach(key -> known.put(key, outcomes.next()));
            episodes += missing.size();
        }
        return keys.stream().map(own -> sample(instanceSet, own)).toList();
    }

    private OutcomeSample sample(InstanceSet instanceSet, List<Key> keys) {
        return new OutcomeSample(
                reader,
                instanceSet,
                keys.stream().map(key -> Objects.requireNonNull(known.get(key))).toList());
    }

    private Key key(LazyParameterFile file, InstanceSet instanceSet, int instance) {
        Scenario scenario = instanceSet.scenario(instance);
        scenarioNumbers.putIfAbsent(scenario, scenarioNumbers.size());
        return new Key(
                file,
                scenarioNumbers.get(scenario),
                file.runner(engine).usesSeed(scenario) ? instanceSet.seed(instance) : 0);
    }
}
