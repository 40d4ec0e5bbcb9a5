package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/** Reaches a route's waypoints in order. */
class RouteTracker extends TaskTracker {
    /** Overshoot costs this many times the seconds that it takes at top speed, on top of the time that is lost. */
    private static final double OVERSHOOT_COST = 4;

    private final TaskSpec.Route route;
    private final OvershootMeter overshoot;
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
        overshoot = new OvershootMeter(agent, route.tolerance());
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
        boolean turns = reached < crowdAgent.waypointsReached();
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
        if (turns) {
            beginCorner();
        }
        overshoot.update();
        double left = crowdAgent.distanceLeft();
        if (Double.isNaN(legLength)) {
            legLength = left + (reached == 0 ? agent.speed() * world.timeStep : 0);
            nearest = legLength;
        }
        nearest = left < nearest ? left : nearest;
        deviation += crowdAgent.distanceFromLeg();
        samples++;
    }

    private void beginCorner() {
        double[] corner = lap[(reached - 1) % lap.length];
        double[] next = lap[reached % lap.length];
        if (crowdAgent.pathCount() > 1) {
            overshoot.begin(corner[0], corner[1], crowdAgent.pathX(0), crowdAgent.pathY(0));
        } else {
            overshoot.begin(corner[0], corner[1], next[0], next[1]);
        }
    }

    /** Every leg counts alike, by the nearest that the agent has come to its end. */
    @Override
    public double progress() {
        return isDone() ? 1 : (reached + (Double.isNaN(legLength) ? 0 : 1 - share(nearest, legLength))) / stops;
    }

    @Override
    public double quality() {
        return speedRatioWithDelay(lengthDone, OVERSHOOT_COST * overshoot.excess() / agent.maxSpeed());
    }

    @Override
    public double neededDistance() {
        return lengthDone;
    }

    @Override
    public double overshoot() {
        return stops > 1 ? overshoot.greatest() : Double.NaN;
    }

    @Override
    public double deviation() {
        return deviation / Math.max(1, samples);
    }
}
