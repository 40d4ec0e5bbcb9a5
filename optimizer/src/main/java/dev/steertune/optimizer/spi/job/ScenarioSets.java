package dev.steertune.optimizer.spi.job;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.engine.Engine;
import dev.steertune.simulator.spi.engine.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A job's training, validation and test scenarios. Only {@code train} is never empty. */
public record ScenarioSets<T>(List<T> train, List<T> validation, List<T> test) {
    private static final int MAX_SCENARIOS = 100_000;

    static void check(Node scenarios) {
        if (!scenarios.isMap()) {
            throw scenarios.invalid("name the scenarios to tune on, as in 'scenarios: {train: [levels/*.json]}'");
        }
        Node train = scenarios.allowKeys(JobSchema.scenarios(Schema.ANY).keys()).get("train");
        if (train.items().isEmpty()) {
            throw train.invalid("name at least one scenario, as in [levels/*.json]");
        }
    }

    static ScenarioSets<Scenario> load(Node scenarios, Engine engine) {
        ScenarioSets<Node> entries = new ScenarioSets<>(
                scenarios.get("train").items(),
                scenarios.get("validation").items(),
                scenarios.get("test").items());
        long count = 0;
        for (Node entry : entries.all()) {
            count += engine.scenarioCount(entry);
            checkCount(count, entry);
        }
        ScenarioSets<List<Scenario>> loaded = entries.map(engine::scenarios);
        checkCount(loaded.all().stream().mapToLong(List::size).sum(), scenarios);
        if (flat(loaded.train).isEmpty()) {
            throw scenarios.get("train").error("yields no scenario; name at least one");
        }
        return new ScenarioSets<>(flat(loaded.train), flat(loaded.validation), flat(loaded.test));
    }

    private static void checkCount(long count, Node place) {
        if (count > MAX_SCENARIOS) {
            throw place.error("brings the job to more than " + MAX_SCENARIOS
                    + " scenarios; name fewer, as a few hundred are enough to tune on");
        }
    }

    public List<T> all() {
        return flat(List.of(train, validation, test));
    }

    /** Converts each scenario, on all cores. Of several failures, the first in the job's order is thrown. */
    public <R> ScenarioSets<R> map(Function<T, R> convert) {
        List<R> all = all().parallelStream().map(item -> attempt(convert, item)).toList().stream()
                .map(Supplier::get)
                .toList();
        int tests = all.size() - test.size();
        return new ScenarioSets<>(
                all.subList(0, train.size()), all.subList(train.size(), tests), all.subList(tests, all.size()));
    }

    private static <T, R> Supplier<R> attempt(Function<T, R> convert, T item) {
        try {
            R result = convert.apply(item);
            return () -> result;
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }

    private static <T> List<T> flat(List<List<T>> lists) {
        List<T> all = new ArrayList<>();
        lists.forEach(all::addAll);
        return all;
    }
}
