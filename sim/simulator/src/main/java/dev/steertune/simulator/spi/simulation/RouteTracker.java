package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.internal.path.CornerFollower;
import dev.steertune.simulator.internal.path.ShortestPathTree;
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

    private final Point start;
    private final @Nullable ShortestPathTree homeward;
    private final int stopsPerLap;
    private final int stops;
    private final @Nullable CornerFollower guide;
    /** A look along the path costs as much as many steps, so it is taken about once for each radius travelled. */
    private final int stepsPerLook;

    private int reached;
    private Point from;
    private Point to;
    private double legLength;
    private double nearest;
    private double lengthDone;
    private double deviation;
    private int samples;

    RouteTracker(AgentView actor, World world, TaskSpec.Route route) {
        super(actor, world);
        this.route = route;

        stopsPerLap = route.waypoints().size() * (route.mode() == RepeatMode.BACK_AND_FORTH ? 2 : 1);
        stops = (int) Math.min(Integer.MAX_VALUE, (long) stopsPerLap * route.laps());
        stepsPerLook = (int) Math.max(1, actor.radius / (actor.maxSpeed() * world.timeStep));
        start = new Point(actor.x, actor.y);
        homeward = route.plan() && route.mode() == RepeatMode.BACK_AND_FORTH
                ? actor.troupe.planner().orElseThrow().toward(start, route.tolerance())
                : null;
        from = start;
        to = stop(0);
        guide = route.plan()
                ? new CornerFollower(
                        new NearbyShapes(world.scene.terrain, 0), actor.radius, signposts(), actor.x, actor.y)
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

    private ShortestPathTree signposts() {
        int waypoint = waypointOf(reached);
        return waypoint < route.waypoints().size()
                ? actor.troupe.signposts().get(waypoint)
                : Objects.requireNonNull(homeward);
    }

    private void beginLeg() {
        legLength = distanceLeft();
        nearest = legLength;
    }

    private double distanceLeft() {
        return guide == null ? actor.distanceTo(to) : guide.distanceLeft(actor.x, actor.y);
    }

    @Override
    void brief(Perception seen) {
        Waypoints path = seen.path();
        if (guide == null) {
            path.add((float) (from.x() - actor.x), (float) (from.y() - actor.y));
            path.add((float) (to.x() - actor.x), (float) (to.y() - actor.y));
        } else {
            guide.show(actor.x, actor.y, path);
        }
        seen.target().set(path.x(Waypoints.TARGET), path.y(Waypoints.TARGET));
    }

    @Override
    void update() {
        if (guide != null && world.steps % stepsPerLook == 0) {
            guide.advance(actor.x, actor.y);
            if (world.steps % (4 * stepsPerLook) == 0) {
                guide.recover(actor.x, actor.y);
            }
        }
        samples++;
        deviation += guide == null
                ? Segments.distance(from.x() - actor.x, from.y() - actor.y, to.x() - actor.x, to.y() - actor.y)
                : guide.distanceFromLeg(actor.x, actor.y);
        double left = distanceLeft();
        nearest = left < nearest ? left : nearest;
        // A fast agent may pass several waypoints in one step, each later than the one before.
        double moment = 0;
        while (!isDone() && actor.passed(to, route.tolerance())) {
            double earlier = moment;
            moment = actor.nearestMoment(to, earlier);
            if (earlier > 0 && actor.distanceAt(moment, to) > route.tolerance()) {
                break;
            }
            reachStop();
        }
    }

    private void reachStop() {
        lengthDone += Math.max(0, legLength - route.tolerance());
        if (++reached == stops) {
            finish();
            actor.present = !route.leave();
            return;
        }
        from = to;
        to = stop(reached);
        if (guide != null) {
            guide.leadTo(signposts(), actor.x, actor.y);
        }
        beginLeg();
    }

    /** Every leg counts alike, by the nearest that the agent has come to its end. */
    @Override
    double progress() {
        return isDone() ? 1 : (reached + 1 - share(nearest, legLength)) / stops;
    }

    @Override
    double quality() {
        return pace(lengthDone);
    }

    @Override
    double deviation() {
        return deviation / Math.max(1, samples);
    }
}
