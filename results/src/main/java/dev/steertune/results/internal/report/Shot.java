package dev.steertune.results.internal.report;

import dev.steertune.optimizer.internal.job.Scenarios;
import dev.steertune.optimizer.internal.stored.Manifest;
import dev.steertune.optimizer.internal.stored.RunRecord;
import dev.steertune.optimizer.internal.stored.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An episode that is worth a replay.
 *
 * @param isRetake whether it is a failure's scenario again, which adds something only if the seed matters
 */
record Shot(String set, String hash, long seed, boolean isRetake) {
    private static final int MOST = 24;
    private static final int MOST_FAILURES = 14;
    /** That of {@code simulate}. */
    private static final long USUAL_SEED = 1;

    /** The winner's failures, then scenarios spread evenly over the test set, then over the others. */
    static List<Shot> listFor(RunRecord run) {
        Map<String, Shot> shots = new LinkedHashMap<>();
        for (Summary.Failure failure : run.summary().failures()) {
            if (shots.size() < MOST_FAILURES) {
                shots.putIfAbsent(failure.hash(), new Shot(failure.set(), failure.hash(), failure.seed(), false));
            }
        }
        // With few scenarios, their rare failures must not be all that there is to see.
        List<Shot> retakes = shots.values().stream()
                .map(shot -> new Shot(shot.set, shot.hash, USUAL_SEED, true))
                .toList();
        Scenarios<Manifest.Input> scenarios = run.manifest().scenarios();
        spread("test", scenarios.test(), shots);
        spread("validation", scenarios.validation(), shots);
        spread("train", scenarios.train(), shots);
        return Stream.concat(shots.values().stream(), retakes.stream())
                .limit(MOST)
                .toList();
    }

    private static void spread(String set, List<Manifest.Input> inputs, Map<String, Shot> shots) {
        List<String> others = inputs.stream()
                .map(Manifest.Input::hash)
                .filter(hash -> !shots.containsKey(hash))
                .toList();
        int count = Math.min(others.size(), MOST - shots.size());
        for (int i = 0; i < count; i++) {
            String hash = others.get(i * others.size() / count);
            shots.putIfAbsent(hash, new Shot(set, hash, USUAL_SEED, false));
        }
    }
}
