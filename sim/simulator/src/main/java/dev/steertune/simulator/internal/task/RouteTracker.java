package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.internal.path.CornerFollower;
import dev.steertune.simulator.internal.path.ShortestPathTree;
import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.RepeatMode;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Waypoints;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Visits a route's waypoints in turn, straight or as the planner leads. */
final class RouteTracker extends TaskTracker {
    private final TaskSpec.Route route;

    private final @Nullable RoutePlan planned;
    private final Point start;
    private final @Nullable ShortestPathTree treeToStart;
    private final int stopsPerLap;
    private final int stops;
    private final @Nullable CornerFollower follower;
    /** Checking the path ahead costs as much as many steps, so it is done about once for each radius travelled. */
    private final int stepsPerPathCheck;

    private int reached;
    private Point from;
    private Point to;
    private double legLength;
    private double nearest;
    private double lengthDone;
    private double deviation;
    private int samples;

    RouteTracker(AgentBody agent, EpisodeTasks tasks, TaskSpec.Route route, @Nullable RoutePlan planned) {
        super(agent, tasks);
        this.route = route;
        this.planned = planned;

        stopsPerLap = route.waypoints().size() * (route.mode() == RepeatMode.BACK_AND_FORTH ? 2 : 1);
        stops = (int) Math.min(Integer.MAX_VALUE, (long) stopsPerLap * route.laps());
        stepsPerPathCheck = (int) Math.max(1, agent.radius / (agent.maxSpeed() * world.timeStep));
        start = new Point(agent.x, agent.y);
        treeToStart = planned != null && route.mode() == RepeatMode.BACK_AND_FORTH
                ? planned.planner().toward(start, route.tolerance())
                : null;
        from = start;
        to = stop(0);
        follower = route.plan()
                ? new CornerFollower(new NearbyShapes(world.staticObstacles, 0), agent.radius, tree(), agent.x, agent.y)
                : null;
        beginLeg();
    }

    /** The index of a stop's waypoint; one past the last for the start, at which a lap there and back ends. */
    private int waypointOf(int stop) {
        int count = route.waypoints().size();
        int inLap = stop % stopsPerLap;
        return inLap < count ? inLap : inLap == stopsPerLap - 1 ? count : 2 * count - 2 - inLap;
    }

    private Point stop(int stop) {
        int waypoint = waypointOf(stop);
        return waypoint < route.waypoints().size() ? route.waypoints().get(waypoint) : start;
    }

    private ShortestPathTree tree() {
        int waypoint = waypointOf(reached);
        return waypoint < route.waypoints().size()
                ? Objects.requireNonNull(planned).trees().get(waypoint)
                : Objects.requireNonNull(treeToStart);
    }

    private void beginLeg() {
        legLength = distanceLeft();
        nearest = legLength;
    }

    private double distanceLeft() {
        return follower == null ? agent.distanceTo(to) : follower.distanceLeft(agent.x, agent.y);
    }

    @Override
    public void addTargets(Perception seen) {
        Waypoints path = seen.path();
        if (follower == null) {
            path.add((float) (from.x() - agent.x), (float) (from.y() - agent.y));
            path.add((float) (to.x() - agent.x), (float) (to.y() - agent.y));
        } else {
            follower.show(agent.x, agent.y, path);
        }
        seen.target().set(path.x(Waypoints.TARGET), path.y(Waypoints.TARGET));
    }

    @Override
    public void update() {
        if (follower != null && world.steps % stepsPerPathCheck == 0) {
            follower.advance(agent.x, agent.y);
            if (world.steps % (4 * stepsPerPathCheck) == 0) {
                follower.recover(agent.x, agent.y);
            }
        }
        samples++;
        deviation += follower == null
                ? Segments.distance(from.x() - agent.x, from.y() - agent.y, to.x() - agent.x, to.y() - agent.y)
                : follower.distanceFromLeg(agent.x, agent.y);
        double left = distanceLeft();
        nearest = left < nearest ? left : nearest;
        // A fast agent may pass several waypoints in one step, each later than the one before.
        double moment = 0;
        while (!isDone() && agent.passed(to, route.tolerance())) {
            double earlier = moment;
            moment = agent.nearestMoment(to, earlier);
            if (earlier > 0 && agent.distanceAt(moment, to) > route.tolerance()) {
                break;
            }
            reachStop();
        }
    }

    private void reachStop() {
        lengthDone += Math.max(0, legLength - route.tolerance());
        if (++reached == stops) {
            finish();
            agent.present = !route.leave();
            return;
        }
        from = to;
        to = stop(reached);
        if (follower != null) {
            follower.planTo(tree(), agent.x, agent.y);
        }
        beginLeg();
    }

    /** Every leg counts alike, by the nearest that the agent has come to its end. */
    @Override
    public double progress() {
        return isDone() ? 1 : (reached + 1 - share(nearest, legLength)) / stops;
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
