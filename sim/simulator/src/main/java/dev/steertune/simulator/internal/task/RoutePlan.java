package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.path.PathPlanner;
import dev.steertune.simulator.internal.path.ShortestPathTree;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import java.util.List;
import java.util.Optional;

/** The path searches that all episodes of a planned route share: a shortest-path tree to each waypoint. */
public record RoutePlan(PathPlanner planner, List<ShortestPathTree> trees) {
    public static Optional<RoutePlan> of(ScenarioSpec scenario, AgentSpec agent) {
        if (!(agent.task() instanceof TaskSpec.Route route && route.plan())) {
            return Optional.empty();
        }
        PathPlanner planner =
                PathPlanner.shared(scenario.obstacles(), agent.body().radius());
        return Optional.of(new RoutePlan(
                planner,
                route.waypoints().stream()
                        .map(goal -> planner.toward(goal, route.tolerance()))
                        .toList()));
    }
}
