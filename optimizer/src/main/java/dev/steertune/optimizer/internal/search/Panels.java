package dev.steertune.optimizer.internal.search;

import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.episodes.ParameterFile;
import dev.steertune.optimizer.internal.job.Budget;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a problem's panels: few scenarios whose episodes vary with the seed are played on many seeds. */
public final class Panels {
    private final Problem problem;
    private final Map<String, List<EpisodeRunner>> players = new LinkedHashMap<>();

    public Panels(Problem problem) {
        this.problem = problem;
        problem.spaces().forEach(space -> players.put(space.name(), typicalPlayers(space)));
    }

    public Panel of(List<Scenario> stages, String purpose) {
        return Panel.of(stages, problem.job().seed(), purpose)
                .repeated(
                        problem.seeds(),
                        trialsWanted(problem.job().budget()),
                        players.values().stream().flatMap(List::stream).toList());
    }

    /** For each trial, the first that is the same episode under this combiner. */
    int[] originals(Panel panel, SearchSpace space) {
        return panel.originals(players.getOrDefault(space.name(), List.of()));
    }

    private static long trialsWanted(Budget budget) {
        Long episodes = budget.episodes();
        return episodes == null ? 100 : Math.max(4, Math.min(200, Math.round(0.6 * Math.sqrt((double) episodes))));
    }

    /** Those of the start and of the space's two far corners, which between them show whether seeds matter. */
    private List<EpisodeRunner> typicalPlayers(SearchSpace space) {
        Coding coding = new Coding(space.dimensions());
        List<double[]> points = new ArrayList<>(List.of(coding.start()));
        for (double gene : new double[] {0, Coding.clamp(1)}) {
            double[] genes = new double[coding.size()];
            Arrays.fill(genes, gene);
            points.add(coding.decode(genes));
        }
        return points.stream()
                .map(values -> new ParameterFile(() -> space.parameterFile(values)).player(problem.engine()))
                .toList();
    }
}
