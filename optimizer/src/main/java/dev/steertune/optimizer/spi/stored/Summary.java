package dev.steertune.optimizer.spi.stored;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.simulator.spi.engine.Metric;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code summary.json}: all that a finished run found. Only {@code run} and {@code effort.seconds} differ between two
 * runs of one job.
 *
 * @param headline the metric by which to plot history and to read importance: the score, or else the first goal
 * @param start the user's current parameters, or else the first combiner's defaults
 * @param picks ids of points of the front: {@code balanced}, the winner, and where the engine measures collisions and
 *     time also {@code cautious} and {@code fast}
 * @param front the winner first
 * @param leaderboard each combiner's best, the winner's first
 * @param history the best so far, each time that it changed
 * @param gain the winner minus the start, paired by episode, on the test, or else where the winner was chosen
 * @param failures the winner's episodes that did not succeed, test ones first; at most 200
 * @param parameters those of the winner that have an effect, the most important first
 * @param warnings sentences for the user
 * @param learning only for a run of {@code train}
 * @param selection how the winner was chosen; absent in a run of {@code train}, and in runs of the first release
 */
public record Summary(
        int format,
        String run,
        String name,
        String engine,
        long seed,
        Effort effort,
        List<Metric> metrics,
        Objectives objectives,
        String headline,
        boolean limitsMet,
        Test test,
        Solution start,
        Map<String, String> picks,
        List<Solution> front,
        List<Rank> leaderboard,
        List<Step> history,
        Map<String, Estimate> gain,
        List<Failure> failures,
        List<Parameter> parameters,
        List<Variation> robustness,
        List<String> warnings,
        @Nullable TrainingSummary learning,
        @Nullable Selection selection) {
    public static final int FORMAT = 1;
    public static final int MAX_FAILURES = 200;
    public static final String BALANCED = "balanced";
    public static final String CAUTIOUS = "cautious";
    public static final String FAST = "fast";
    /** The pick of a training run that is its best single combiner. */
    public static final String BASELINE = "baseline";

    /** What the test figures were measured on. */
    public enum Test {
        NONE,
        /** The job's test scenarios. */
        SCENARIOS,
        /** The training scenarios, with seeds that the search never saw. */
        SEEDS
    }

    /**
     * What a run spent.
     *
     * @param episodes those that helped to choose the winner; the analysis comes on top
     * @param stoppedBy {@code episodes}, {@code seconds}, {@code work}, {@code patience}, or {@code exhaustion} of the space
     * @param ticks of a timed run: the count of episodes at which each hundredth of its time had passed
     */
    public record Effort(
            long episodes,
            long analysisEpisodes,
            long candidates,
            double seconds,
            String stoppedBy,
            List<Long> ticks) {}

    /**
     * How the winner was chosen among the finalists and the start.
     *
     * @param episodes how many each of them played there; their figures are each solution's {@code validation}
     * @param thinned whether the search played smaller crowds, so that only these figures and the test's are at full size
     * @param verdict on the winner, or if the start was kept, on the best other finalist
     */
    public record Selection(Basis basis, int episodes, boolean thinned, boolean keptStart, Verdict verdict) {
        /** What the finalists were compared on. */
        public enum Basis {
            /** The job's validation scenarios, and variations of them. */
            VALIDATION,
            /** Variations of the training scenarios that the search never played. */
            VARIATIONS,
            /** The training scenarios, with seeds that the search never used. */
            SEEDS,
            /** There was nothing unseen to play, or no budget for it. */
            TRAINING
        }

        /** How a finalist compares with the start. */
        public enum Verdict {
            BETTER,
            NOT_BETTER,
            WITHIN_CHANCE,
            FAILS_MORE,
            JITTERS_MORE,
            SLOWER
        }
    }

    /** A combiner's best, and the episodes that were spent on the combiner. */
    public record Rank(Solution best, long episodes) {}

    /** The training means of the best candidate after so many episodes. */
    public record Step(long episodes, String combiner, Map<String, Double> metrics) {}

    /**
     * An episode to look at.
     *
     * @param set {@code train}, {@code validation} or {@code test}
     * @param hash the scenario's, as in the manifest
     * @param seed what to pass to {@code Player.play} to see this very episode
     */
    public record Failure(
            String set, String scenario, String hash, long seed, String ending, Map<String, Double> metrics) {}

    /**
     * One tuned value: a number, or a choice's name.
     *
     * @param start under the winner's combiner, which need not be the combiner of the run's start
     * @param effect the mean change of the headline metric when this value alone moves across its range
     * @param importance this effect's share of all, from 0 to 1
     */
    public record Parameter(
            String name,
            String unit,
            String meaning,
            String scale,
            double min,
            double max,
            List<String> choices,
            JsonNode start,
            JsonNode tuned,
            double effect,
            double importance) {}

    /**
     * The winner under a change, on the same sample of scenarios in each row.
     *
     * @param kind {@code none}; {@code timeStep}, times the factor; or {@code values}, each moved up or down by it
     */
    public record Variation(String kind, double factor, String label, MetricEstimates figures) {}

    public static Summary read(JsonNode json, String label) {
        Summary summary = StoredJson.read(json, Summary.class, FORMAT, label);
        if (summary.front.isEmpty()
                || summary.picks.keySet().stream()
                        .anyMatch(name -> summary.pick(name).isEmpty())) {
            throw StoredJson.damaged(label, "its front lacks the winner or a pick");
        }
        return summary;
    }

    /** What {@code params.json} holds. */
    public Solution winner() {
        return front.get(0);
    }

    /** A named pick, {@code start}, a combiner's best by the combiner's name, or any solution by its id. */
    public Optional<Solution> pick(String pick) {
        String id = pick.equals("start") ? start.id() : picks.getOrDefault(pick, pick);
        List<Solution> leaders = leaderboard.stream().map(Rank::best).toList();
        return Stream.of(front, leaders, List.of(start))
                .flatMap(List::stream)
                .filter(solution -> solution.id().equals(id))
                .findFirst()
                .or(() -> leaders.stream()
                        .filter(solution -> solution.combiner().equals(pick))
                        .findFirst());
    }
}
