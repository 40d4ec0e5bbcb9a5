package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Visits waypoints in turn, straight or by planned paths, and then stands and makes way. */
final class RouteTask extends AgentTask {
    /** The laps of a patrol. */
    static final int ENDLESS = 0;

    /** How many waypoints it has reached, over all laps. */
    int reached;

    // Where the current straight leg began.
    double fromX;
    double fromY;

    private double[] xs = new double[1];
    private double[] ys = new double[1];
    private int count;
    private int current;
    private boolean done;
    private int laps;
    private double tolerance;

    /** The game's own path to the one waypoint, if it gave one. */
    private double @Nullable [][] given;

    /** Whether it is on its way back from a chase, which it plans even if it does not plan the route. */
    private boolean returning;

    RouteTask(CrowdAgent agent) {
        super(agent);
    }

    boolean isFor(double x, double y, double within) {
        return count == 1 && given == null && xs[0] == x && ys[0] == y && tolerance == within;
    }

    boolean isForRoute(double[][] points, double within, int rounds) {
        boolean same = given == null && count == points.length && tolerance == within && laps == rounds;
        for (int i = 0; same && i < count; i++) {
            same = xs[i] == points[i][0] && ys[i] == points[i][1];
        }
        return same;
    }

    boolean isForPath(double[][] points, double within) {
        double[][] known = given;
        if (known == null || known.length != points.length || tolerance != within) {
            return false;
        }
        boolean same = true;
        for (int i = 0; same && i < known.length; i++) {
            same = known[i][0] == points[i][0] && known[i][1] == points[i][1];
        }
        return same;
    }

    void setGoal(double x, double y, double within) {
        xs[0] = x;
        ys[0] = y;
        begin(1, within, 1);
        if (!agent.stopsAtGoal && agent.distanceTo(x, y) <= within) {
            reachWaypoint();
        }
    }

    void setRoute(double[][] points, double within, int rounds) {
        if (points.length > xs.length) {
            xs = new double[points.length];
            ys = new double[points.length];
        }
        for (int i = 0; i < points.length; i++) {
            xs[i] = points[i][0];
            ys[i] = points[i][1];
        }
        begin(points.length, within, rounds);
    }

    void setPath(double[][] points, double within) {
        setGoal(points[points.length - 1][0], points[points.length - 1][1], within);
        double[][] copy = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            copy[i] = Arrays.copyOf(points[i], 2);
        }
        given = copy;
        agent.follower().adopt(points, within);
    }

    private void begin(int waypoints, double within, int rounds) {
        count = waypoints;
        tolerance = within;
        laps = rounds;
        reached = 0;
        current = 0;
        done = false;
        given = null;
        returning = false;
        fromX = agent.x;
        fromY = agent.y;
        agent.state = TaskState.MOVING;
    }

    double goalX() {
        return xs[current];
    }

    double goalY() {
        return ys[current];
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        double x = goalX();
        double y = goalY();
        intent.tolerance = tolerance;
        intent.keepsToRoute = true;
        if (done) {
            agent.state = TaskState.ARRIVED;
            if (!agent.stopsAtGoal || !StopSteering.finishAt(agent, x, y, tolerance, intent)) {
                intent.stand();
            }
            return;
        }
        if (followsPath()) {
            agent.follower().leadTo(x, y, tolerance);
            agent.follower().brief(seen, intent);
        } else {
            agent.state = TaskState.MOVING;
            seen.path().add((float) (fromX - agent.x), (float) (fromY - agent.y));
            seen.path().add((float) (x - agent.x), (float) (y - agent.y));
            showTarget(x, y, seen);
        }
        if (agent.state == TaskState.MOVING && agent.slowsAtCorners()) {
            slowDown(x, y, intent);
        }
    }

    private void slowDown(double x, double y, TaskRequest intent) {
        double distance = agent.onPath ? agent.follower().distanceLeft() : agent.distanceTo(x, y);
        if (distance <= 1.001 * agent.distanceTo(x, y) + agent.radius) {
            intent.limitSpeed(CornerSpeedLimits.speedToHit(agent, x, y, tolerance));
        }
        double lastX = agent.x;
        double lastY = agent.y;
        for (int stop = reached; stop < reached + count && distance < 2 * type.reach + tolerance; stop++) {
            double hereX = xs[stop % count];
            double hereY = ys[stop % count];
            if (isLast(stop)) {
                // Without a stop it only has to brake before the far side of the goal's circle.
                intent.limitSpeed(type.approachSpeed(agent.stopsAtGoal ? distance : distance + 2 * tolerance, 0));
                break;
            }
            double outX = xs[(stop + 1) % count] - hereX;
            double outY = ys[(stop + 1) % count] - hereY;
            intent.limitSpeed(CornerSpeedLimits.speedBefore(
                    agent, distance - tolerance, hereX - lastX, hereY - lastY, outX, outY, tolerance + agent.radius));
            distance += Doubles.length(outX, outY);
            lastX = hereX;
            lastY = hereY;
        }
        if (agent.stopsAtGoal && isLast(reached)) {
            StopSteering.finishAt(agent, x, y, tolerance, intent);
        }
    }

    /** A fast agent may pass several waypoints in one step, each later than the one before. */
    @Override
    void observe() {
        if (done || isOutOfReach(agent.x, agent.lastX, goalX()) || isOutOfReach(agent.y, agent.lastY, goalY())) {
            return;
        }
        double moment = 0;
        for (int passed = 0; passed < count && !done; passed++) {
            double startX = agent.lastX - goalX();
            double startY = agent.lastY - goalY();
            double endX = agent.x - goalX();
            double endY = agent.y - goalY();
            boolean stops = agent.stopsAtGoal && isLast(reached);
            moment = stops ? 1 : Doubles.greatest(moment, Doubles.nearestShare(startX, startY, endX, endY));
            double dx = startX + moment * (endX - startX);
            double dy = startY + moment * (endY - startY);
            if (dx * dx + dy * dy > tolerance * tolerance || (stops && !StopSteering.isAtRest(agent))) {
                return;
            }
            reachWaypoint();
        }
    }

    /** Along one axis, which is quick and settles nearly every step. */
    private boolean isOutOfReach(double end, double start, double goal) {
        return Math.abs(end - goal) > 2 * tolerance + Math.abs(end - start);
    }

    private void reachWaypoint() {
        fromX = goalX();
        fromY = goalY();
        done = isLast(reached);
        reached++;
        current = done ? current : reached % count;
        returning = false;
        agent.forgetPath();
        if (done) {
            agent.state = TaskState.ARRIVED;
            agent.timer.hurry();
        } else if (followsPath()) {
            agent.follower().leadTo(goalX(), goalY(), tolerance);
            agent.follower().update();
            agent.onPath = agent.follower().next > 0;
        }
    }

    @Override
    void resume() {
        returning = true;
        double[][] points = given;
        if (points != null && agent.crowd.geometry.isEmpty()) {
            agent.follower().adopt(points, tolerance);
        }
    }

    private boolean followsPath() {
        return given != null || agent.plans() || (returning && !agent.crowd.geometry.isEmpty());
    }

    private boolean isLast(int stop) {
        return laps != ENDLESS && (stop + 1) / count >= laps;
    }
}
