package dev.steertune.results.internal.report;

import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The scenario and seed of an episode that the report replays.
 *
 * @param isRepeat whether it is a failure's scenario again, which adds something only if the seed matters
 */
record ReplayEpisode(String set, String hash, long seed, boolean isRepeat) {
    private static final int MAX_EPISODES = 24;
    private static final int MAX_FAILURES = 14;
    /** So many ordinary scenarios come before the failures, in case a report has time for only a few. */
    private static final int BEFORE_FAILURES = 3;
    /** The default seed of {@code simulate}. */
    static final long DEFAULT_SEED = 1;

    /** The winner's failures, and scenarios spread evenly over the test set and then over the others. */
    static List<ReplayEpisode> listFor(FinishedRun run) {
        Map<String, ReplayEpisode> episodes = new LinkedHashMap<>();
        for (Summary.Failure failure : run.summary().failures()) {
            if (episodes.size() < MAX_FAILURES) {
                episodes.putIfAbsent(
                        failure.hash(), new ReplayEpisode(failure.set(), failure.hash(), failure.seed(), false));
            }
        }
        // With few scenarios, their rare failures must not be all that there is to see.
        List<ReplayEpisode> repeats = episodes.values().stream()
                .map(episode -> new ReplayEpisode(episode.set, episode.hash, DEFAULT_SEED, true))
                .toList();
        ScenarioSets<Manifest.Input> scenarios = run.manifest().scenarios();
        spread("test", scenarios.test(), episodes);
        spread("validation", scenarios.validation(), episodes);
        spread("train", scenarios.train(), episodes);
        List<ReplayEpisode> all = new ArrayList<>(episodes.values());
        all.addAll(repeats);
        int failures = repeats.size();
        Collections.rotate(all.subList(0, Math.min(all.size(), failures + BEFORE_FAILURES)), -failures);
        return all.subList(0, Math.min(all.size(), MAX_EPISODES));
    }

    /** As many of a list as a page has room for, evenly spread. */
    static <T> List<T> spread(List<T> all) {
        return spread(all, MAX_EPISODES);
    }

    private static <T> List<T> spread(List<T> all, int most) {
        int count = Math.min(all.size(), most);
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }

    private static void spread(String set, List<Manifest.Input> inputs, Map<String, ReplayEpisode> episodes) {
        List<String> others = inputs.stream()
                .map(Manifest.Input::hash)
                .filter(hash -> !episodes.containsKey(hash))
                .toList();
        for (String hash : spread(others, MAX_EPISODES - episodes.size())) {
            episodes.putIfAbsent(hash, new ReplayEpisode(set, hash, DEFAULT_SEED, false));
        }
    }
}
