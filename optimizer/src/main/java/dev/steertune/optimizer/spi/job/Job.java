package dev.steertune.optimizer.spi.job;

import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import java.nio.file.Path;

/**
 * A job file, checked as far as possible without opening its engine. {@link TuningProblem} checks the rest.
 *
 * @param document the whole file, from which the engine reads its own keys
 */
public record Job(Node document, String name, long seed, Budget budget) {
    public static final int FORMAT = 1;

    private static final int DEFAULT_POLICY_EPISODES = 60_000;
    private static final int MAX_POLICY_EPISODES = 1_000_000_000;

    public static Job read(Path file) {
        return of(Documents.read(file));
    }

    /** Checks a job's own keys. It opens no other file and runs no command. */
    public static Job of(Node document) {
        document.format(FORMAT);
        document.allowKeys(JobSchema.of(EngineType.of(document)).keys());
        // Only 'train' reads it, but a mistake should not wait for that.
        document.get("policy")
                .allowKeys(JobSchema.POLICY.keys())
                .get("episodes")
                .optional(count -> count.whole(1, Long.MAX_VALUE));
        document.get("vary").optional(Node::bool);
        ScenarioSets.check(document.get("scenarios"));
        return new Job(
                document,
                document.get("name").or(baseName(document.label()), Node::text),
                document.get("seed").or(1L, seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
                Budget.read(document.get("budget")));
    }

    /** Whether the search may play variations of the scenarios, and thinned crowds. */
    public boolean varies() {
        return document.get("vary").or(true, Node::bool);
    }

    /** The episodes that {@code train} may spend on learning. */
    public int policyEpisodes() {
        return document.get("policy").get("episodes").or(DEFAULT_POLICY_EPISODES, count ->
                (int) count.whole(1, MAX_POLICY_EPISODES));
    }

    public EngineType engineType() {
        return EngineType.of(document);
    }

    public Job withSeed(long other) {
        return new Job(document, name, other, budget);
    }

    /** The same job with a budget of just so many episodes, however long they take. */
    public Job withEpisodes(long episodes) {
        return new Job(document, name, seed, new Budget(episodes, null, budget.patience()));
    }

    private static String baseName(String label) {
        return label.replaceAll(".*[/\\\\]", "").replaceAll("(?i)(?<=.)\\.(ya?ml|json)$", "");
    }
}
