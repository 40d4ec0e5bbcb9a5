package dev.steertune.optimizer.spi.stored;

import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a training run adds to its {@link Summary}. There the winner is the policy, and the start is the baseline: the
 * best single combiner, as in {@code baseline.json}. The leaderboard and the history are those of the tuning.
 *
 * @param beatsBaseline on the validation scenarios; if not, the baseline is the one to ship
 * @param episodes those of the learning; the summary's effort also counts the tuning and the specialists
 * @param curve the first point is before any learning, when the policy always chooses the baseline
 * @param chosen the index of the curve's point whose policy is in {@code params.json}
 * @param validationGain the policy minus the baseline, paired by episode
 * @param members the controllers that the policy chooses among, in its order; the first is the baseline
 * @param random how it goes when the same controllers are chosen at random; on the episodes of the summary's gain
 * @param oracle how it goes with the best of them for each of those scenarios, known in hindsight
 * @param families the same episodes by kind of scenario
 */
public record TrainingSummary(
        boolean beatsBaseline,
        long episodes,
        List<Point> curve,
        int chosen,
        Map<String, Estimate> validationGain,
        List<Member> members,
        MetricEstimates random,
        MetricEstimates oracle,
        List<Family> families) {

    /**
     * The policy after so many episodes of learning.
     *
     * @param reward an episode's mean since the last point, while exploring; absent at the first
     * @param validation the metrics' means on the validation scenarios
     */
    public record Point(long episodes, @Nullable Double reward, Map<String, Double> validation) {}

    /**
     * One of the policy's controllers.
     *
     * @param specialist whether it was made for the policy, and is not one of the tuning's results
     * @param role {@code baseline}; {@code generalist}; {@code wary} or {@code bold} for the baseline pushed to that
     *     extreme; {@code detour at} and an angle; or {@code for} and the name of the family that it was tuned on
     * @param share of the policy's decisions, from 0 to 1
     */
    public record Member(String combiner, boolean specialist, String role, double share) {}

    /**
     * The scenarios whose names differ only in their numbers.
     *
     * @param gain the policy minus the baseline
     * @param shares of the policy's decisions, for each member
     */
    public record Family(
            String name,
            MetricEstimates policy,
            MetricEstimates baseline,
            MetricEstimates random,
            MetricEstimates oracle,
            Map<String, Estimate> gain,
            List<Double> shares) {}
}
