package dev.steertune.results.internal.report;

import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.steering.crowd.CrowdAgent;
import dev.steertune.steering.crowd.TaskState;
import java.util.ArrayList;
import java.util.List;

/** Records the paths that one agent plans. */
final class PlanRecorder {
    private static final int MAX_PLANS = 60;
    /** The path to a moving target changes all the time. */
    private static final double SECONDS_BETWEEN_PLANS = 0.5;

    /**
     * A path, from the moment when it was planned.
     *
     * @param isNewLeg whether it is the first path to a waypoint
     * @param path as SVG path data
     */
    record Plan(double time, boolean isNewLeg, String path) {}

    final List<Plan> plans = new ArrayList<>();

    private final CrowdAgent agent;
    private final DrawingGrid grid;
    private int leg = -1;
    private int corners;
    private Point end = new Point(0, 0);

    PlanRecorder(CrowdAgent agent, DrawingGrid grid) {
        this.agent = agent;
        this.grid = grid;
    }

    void afterStep(double time) {
        int count = agent.present() && agent.state() == TaskState.MOVING ? agent.pathCount() : 0;
        if (count == 0 || plans.size() == MAX_PLANS) {
            return;
        }
        Point last = new Point(agent.pathX(count - 1), agent.pathY(count - 1));
        boolean hasMoved = last.distanceTo(end) > agent.radius();
        // The path to the next waypoint comes with the next decision.
        boolean isNewLeg = plans.isEmpty() || (agent.waypointsReached() != leg && hasMoved);
        if (isNewLeg
                || ((count > corners || hasMoved)
                        && time - plans.get(plans.size() - 1).time() >= SECONDS_BETWEEN_PLANS)) {
            StringBuilder path = new StringBuilder("M" + grid.pair(new Point(agent.x(), agent.y())));
            for (int i = 0; i < count; i++) {
                path.append('L').append(grid.pair(new Point(agent.pathX(i), agent.pathY(i))));
            }
            plans.add(new Plan(time, isNewLeg, path.toString()));
            leg = isNewLeg ? agent.waypointsReached() : leg;
            end = last;
            corners = count;
        }
        corners = Math.min(corners, count);
    }
}
