package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.job.Budget;
import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a problem's instance sets: few scenarios whose episodes vary with the seed are played on many seeds. */
public final class InstanceSets {
    private final TuningProblem problem;
    private final Map<String, List<EpisodeRunner>> runners = new LinkedHashMap<>();

    public InstanceSets(TuningProblem problem) {
        this.problem = problem;
        problem.spaces().forEach(space -> runners.put(space.name(), typicalRunners(space)));
    }

    public InstanceSet of(List<Scenario> scenarios, String purpose) {
        return InstanceSet.of(scenarios, problem.job().seed(), purpose)
                .repeated(
                        problem.seeds(),
                        instancesWanted(problem.job().budget()),
                        runners.values().stream().flatMap(List::stream).toList());
    }

    /** For each instance, the first that is the same episode under this combiner. */
    int[] originals(InstanceSet instanceSet, SearchSpace space) {
        return instanceSet.originals(runners.getOrDefault(space.name(), List.of()));
    }

    private static long instancesWanted(Budget budget) {
        Long episodes = budget.episodes();
        return episodes == null ? 100 : Math.max(4, Math.min(200, Math.round(0.6 * Math.sqrt((double) episodes))));
    }

    /** Those of the start and of the space's two far corners, which between them show whether seeds matter. */
    private List<EpisodeRunner> typicalRunners(SearchSpace space) {
        ParameterEncoding encoding = new ParameterEncoding(space.dimensions());
        List<double[]> points = new ArrayList<>(List.of(encoding.start()));
        for (double gene : new double[] {0, ParameterEncoding.clamp(1)}) {
            double[] genes = new double[encoding.size()];
            Arrays.fill(genes, gene);
            points.add(encoding.decode(genes));
        }
        return points.stream()
                .map(values -> new LazyParameterFile(() -> space.parameterFile(values)).runner(problem.engine()))
                .toList();
    }
}
