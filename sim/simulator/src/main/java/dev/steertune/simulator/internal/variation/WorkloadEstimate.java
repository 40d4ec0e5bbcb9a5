package dev.steertune.simulator.internal.variation;

import dev.steertune.simulator.spi.engine.Workload;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/** Estimates how many agent steps an episode of a scenario takes. */
public final class WorkloadEstimate {
    /** How much longer a route takes than its straight legs at full speed. */
    private static final double DETOUR = 1.5;

    private WorkloadEstimate() {}

    public static Workload of(ScenarioSpec spec) {
        double seconds = spec.agentSpecs().stream()
                .filter(AgentSpec::scored)
                .mapToDouble(WorkloadEstimate::seconds)
                .max()
                .orElse(0);
        return new Workload(spec.agentCount() / spec.timeStep(), Math.min(spec.timeLimit(), seconds));
    }

    private static double seconds(AgentSpec agent) {
        if (!(agent.task() instanceof TaskSpec.Route route)) {
            return Double.POSITIVE_INFINITY;
        }
        double length = 0;
        Point from = agent.spawn().min();
        for (Point waypoint : route.waypoints()) {
            length += from.distanceTo(waypoint);
            from = waypoint;
        }
        return DETOUR * route.laps() * length / agent.body().maxSpeed();
    }
}
