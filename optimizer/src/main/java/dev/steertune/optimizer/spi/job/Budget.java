package dev.steertune.optimizer.spi.job;

import dev.steertune.simulator.spi.document.Node;
import org.jspecify.annotations.Nullable;

/**
 * What a search may spend. It ends when the first of its bounds runs out; with none, it is sized by simulated work.
 *
 * @param patience the number of episodes without a better winner after which to stop early
 */
public record Budget(
        @Nullable Long episodes,
        @Nullable Double seconds,
        @Nullable Long patience) {
    /** Whether the job leaves the size of the search to steertune. */
    public boolean automatic() {
        return episodes == null && seconds == null;
    }

    static Budget read(Node budget) {
        if (budget.isPresent() && !budget.isMap()) {
            throw budget.invalid("give its unit, as in {episodes: 30000} or {seconds: 60}");
        }
        budget.allowKeys(JobSchema.BUDGET.keys());
        Long episodes = count(budget.get("episodes"));
        Double seconds = budget.get("seconds").optional(Node::positive).orElse(null);
        return new Budget(episodes, seconds, count(budget.get("patience")));
    }

    private static @Nullable Long count(Node value) {
        return value.optional(node -> node.whole(1, Long.MAX_VALUE)).orElse(null);
    }
}
