package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/** Reaches a route's waypoints in order. */
class RouteTracker extends TaskTracker {
    private final TaskSpec.Route route;
    private final double[][] lap;
    private final double stops;
    private int reached;

    /** NaN until the agent has planned the leg. */
    private double legLength = Double.NaN;

    private double nearest;
    private double lengthDone;
    private double deviation;
    private int samples;

    RouteTracker(AgentBody agent, EpisodeTasks tasks, TaskSpec.Route route) {
        super(agent, tasks);
        this.route = route;
        lap = Point.toArrays(route.lap(new Point(agent.x, agent.y)));
        stops = (double) lap.length * route.laps();
        crowdAgent.setPlanning(route.plan());
        crowdAgent.setStopAtGoal(route.stop());
        crowdAgent.followRoute(lap, route.tolerance(), route.laps());
    }

    @Override
    public void update() {
        if (crowdAgent.alerted()) {
            return;
        }
        while (reached < crowdAgent.waypointsReached()) {
            lengthDone += Double.isNaN(legLength) ? 0 : Math.max(0, legLength - route.tolerance());
            legLength = Double.NaN;
            reached++;
        }
        if (reached == stops) {
            finish();
            if (route.leave()) {
                world.crowd.remove(crowdAgent);
                agent.group.escaped++;
            }
            return;
        }
        double left = crowdAgent.distanceLeft();
        if (Double.isNaN(legLength)) {
            legLength = left + (reached == 0 ? agent.speed() * world.timeStep : 0);
            nearest = legLength;
        }
        nearest = left < nearest ? left : nearest;
        deviation += crowdAgent.distanceFromLeg();
        samples++;
    }

    /** Every leg counts alike, by the nearest that the agent has come to its end. */
    @Override
    public double progress() {
        return isDone() ? 1 : (reached + (Double.isNaN(legLength) ? 0 : 1 - share(nearest, legLength))) / stops;
    }

    @Override
    public double quality() {
        return speedRatio(lengthDone);
    }

    @Override
    public double deviation() {
        return deviation / Math.max(1, samples);
    }
}
