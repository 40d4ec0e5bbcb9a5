package dev.steertune.optimizer.internal.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.internal.search.Leaderboard;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts candidates to the solutions that a run stores. */
public final class SolutionConverter {

    private SolutionConverter() {}

    /** With only the training means that the search goes by, which are all that a checkpoint keeps. */
    public static Solution inTraining(Candidate candidate, Leaderboard leaderboard) {
        Map<String, Estimate> means = new LinkedHashMap<>();
        leaderboard.means(candidate).forEach((metric, mean) -> means.put(metric, new Estimate(mean, null, null)));
        return of(candidate, new MetricEstimates(leaderboard.instanceSet().size(), means), null, null);
    }

    static Solution of(
            Candidate candidate,
            MetricEstimates train,
            @Nullable MetricEstimates validation,
            @Nullable MetricEstimates test) {
        JsonNode parameters = candidate.file().json();
        return new Solution(Solution.idOf(parameters), candidate.space().name(), parameters, train, validation, test);
    }

    static List<Outcome> outcomes(Candidate candidate, InstanceSet training) {
        return IntStream.range(0, training.size()).mapToObj(candidate::outcome).toList();
    }
}
