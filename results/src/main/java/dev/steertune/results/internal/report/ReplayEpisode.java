package dev.steertune.results.internal.report;

import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.stored.Manifest;
import dev.steertune.optimizer.spi.stored.RunRecord;
import dev.steertune.optimizer.spi.stored.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The scenario and seed of an episode that the report replays.
 *
 * @param isRepeat whether it is a failure's scenario again, which adds something only if the seed matters
 */
record ReplayEpisode(String set, String hash, long seed, boolean isRepeat) {
    private static final int MAX_EPISODES = 24;
    private static final int MAX_FAILURES = 14;
    /** The default seed of {@code simulate}. */
    private static final long DEFAULT_SEED = 1;

    /** The winner's failures, then scenarios spread evenly over the test set, then over the others. */
    static List<ReplayEpisode> listFor(RunRecord run) {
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
        return Stream.concat(episodes.values().stream(), repeats.stream())
                .limit(MAX_EPISODES)
                .toList();
    }

    private static void spread(String set, List<Manifest.Input> inputs, Map<String, ReplayEpisode> episodes) {
        List<String> others = inputs.stream()
                .map(Manifest.Input::hash)
                .filter(hash -> !episodes.containsKey(hash))
                .toList();
        int count = Math.min(others.size(), MAX_EPISODES - episodes.size());
        for (int i = 0; i < count; i++) {
            String hash = others.get(i * others.size() / count);
            episodes.putIfAbsent(hash, new ReplayEpisode(set, hash, DEFAULT_SEED, false));
        }
    }
}
