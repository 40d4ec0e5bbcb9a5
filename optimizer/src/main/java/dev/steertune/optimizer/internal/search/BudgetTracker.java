package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.job.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToIntFunction;

/**
 * Counts the episodes and the time that the search has spent. Time is recorded as ticks: the episode count at each
 * hundredth of the time budget. The ticks are enough to reproduce a timed run.
 */
public final class BudgetTracker {
    public static final int TICKS = 100;

    /** What a timed run plans for until its first tick. */
    private static final long FIRST_GUESS = 2_000;

    private final long limit;
    private final boolean timed;
    private final LongToIntFunction clock;
    private final List<Long> ticks = new ArrayList<>();
    private long episodes;
    private long reserved;

    /** The clock says how many hundredths of the time have passed once so many episodes are played. */
    public BudgetTracker(Budget budget, LongToIntFunction clock) {
        this.limit = budget.episodes() == null ? Long.MAX_VALUE : budget.episodes();
        this.timed = budget.seconds() != null;
        this.clock = clock;
    }

    public long episodes() {
        return episodes;
    }

    public List<Long> ticks() {
        return List.copyOf(ticks);
    }

    /** The share of the budget that is gone. */
    public double spent() {
        return Math.max((double) episodes / limit, (double) ticks.size() / TICKS);
    }

    void add(long played) {
        episodes += played;
        int passed = timed ? Math.min(TICKS, clock.applyAsInt(episodes)) : 0;
        while (ticks.size() < passed) {
            ticks.add(episodes);
        }
    }

    /** The episodes that the whole search will have, as far as can be told. */
    long expected() {
        if (!timed) {
            return limit;
        }
        int passed = ticks.size();
        return Math.min(limit, passed == 0 ? Math.max(FIRST_GUESS, episodes * TICKS) : episodes * TICKS / passed);
    }

    /** The episodes that may still be played, apart from the reserve. */
    long remaining() {
        return Math.max(0, Math.min(limit - reserved, expected()) - episodes);
    }

    /** Keeps episodes back for the final choice. */
    void reserve(long count) {
        reserved = count;
    }

    boolean isTimed() {
        return timed;
    }

    /** Whether time will run out before the episodes do. */
    boolean isShortOfTime() {
        return expected() < limit - reserved;
    }
}
