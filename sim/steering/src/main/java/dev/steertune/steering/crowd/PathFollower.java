package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import dev.steertune.steering.Waypoints;
import dev.steertune.steering.internal.geometry.CachedLineOfSight;
import dev.steertune.steering.internal.navigation.PathBuffer;
import dev.steertune.steering.internal.navigation.PathStatus;
import org.jspecify.annotations.Nullable;

/** Leads one agent along a path: it skips to the waypoints in sight, and plans again when it is lost or the level changes. */
final class PathFollower {
    /** How many waypoints a controller is shown, the target included. */
    private static final int SHOWN = 4;

    /** A corner is cut early only with room to spare, in the agent's widths, so that the cut does not graze it. */
    private static final double ROOMY = 1.5;

    /** The path counts as lost only when even this share of the agent could not get straight to its waypoint. */
    private static final double THIN = 0.25;

    /** A long look costs more and tells less, so the next one waits for this share of its length. */
    private static final double FAR = 0.05;

    /** The cosine of the widest angle between two ways that merge. */
    private static final double MERGING = 0.3;

    /** It checks whether it is lost, or the level has changed, at one look in this many. */
    private static final int LOOKS_PER_CHECK = 4;

    final PathBuffer path = new PathBuffer();
    final CornerLane lane = new CornerLane();

    /** The index of the waypoint that it heads for; 0 while it has no path. */
    int next;

    /** Whether the path ends short of a goal that cannot be reached. */
    boolean partial;

    // Where the current leg began.
    double fromX;
    double fromY;

    private final CrowdAgent agent;
    private final Crowd crowd;
    private final CachedLineOfSight sight;
    private double goalX = Double.NaN;
    private double goalY;
    private double tolerance;
    private double plannedX;
    private double plannedY;
    private int plannedVersion;
    private boolean outdated;

    /** Whether the path is the game's own, which is followed and never replaced. */
    private boolean given;

    private double nextLook;
    private int looks;
    private @Nullable Mover watched;
    private double nextWatch;
    private boolean clearWay;

    PathFollower(CrowdAgent agent) {
        this.agent = agent;
        crowd = agent.crowd;
        sight = new CachedLineOfSight(crowd.geometry);
    }

    void forget() {
        next = 0;
        goalX = Double.NaN;
        given = false;
        partial = false;
        watched = null;
    }

    /** Sets the goal. One that has drifted only a little moves the end of the path, and costs no search. */
    void leadTo(double x, double y, double within) {
        if (x == goalX && y == goalY) {
            return;
        }
        goalX = x;
        goalY = y;
        tolerance = within;
        given = false;
        int last = path.count() - 1;
        double allowed = next == 0 ? 0 : Math.max(2 * agent.radius, 0.15 * distanceLeft());
        if (next == 0 || Doubles.length(x - plannedX, y - plannedY) > allowed) {
            outdated = true;
        } else if (!partial) {
            double cornerX = next == last ? agent.x : path.x(last - 1);
            double cornerY = next == last ? agent.y : path.y(last - 1);
            if (crowd.geometry.isClear(cornerX, cornerY, x, y, agent.radius)) {
                path.moveEnd(x, y);
            } else {
                outdated = true;
            }
        }
    }

    void adopt(double[][] points, double within) {
        forget();
        path.clear();
        path.add(agent.x, agent.y);
        for (int i = 0; i < points.length; i++) {
            path.add(points[i][0], points[i][1]);
        }
        goalX = path.x(points.length);
        goalY = path.y(points.length);
        tolerance = within;
        given = true;
        outdated = false;
        start();
    }

    /** Plans if need be, and moves on along the path. A look costs as much as many steps, so it takes one a radius. */
    void update() {
        if (next > 0 && crowd.time >= nextLook) {
            double far = agent.hasSafetyFilter ? FAR * agent.distanceTo(path.x(next), path.y(next)) : 0;
            nextLook = crowd.time + Math.max(agent.radius, far) / agent.type.maxSpeed - 0.999 * agent.type.interval;
            looks++;
            advance();
            chooseLane();
            if (looks % LOOKS_PER_CHECK == 0) {
                recover();
            }
        }
        if (outdated) {
            plan();
        }
    }

    /** Shows the current leg and the waypoints after it, and sets the agent's state. */
    void brief(Perception seen, TaskRequest intent) {
        update();
        if (next == 0) {
            agent.state = TaskState.PLANNING;
            intent.stand();
            return;
        }
        agent.state = partial ? TaskState.UNREACHABLE : TaskState.MOVING;
        agent.onPath = true;
        Waypoints shown = seen.path();
        shown.add((float) (fromX - agent.x), (float) (fromY - agent.y));
        lane.aimAt(agent, path.x(next), path.y(next));
        shown.add((float) lane.aimX, (float) lane.aimY);
        for (int i = next + 1; i < path.count() && i < next + SHOWN; i++) {
            shown.add((float) (path.x(i) - agent.x), (float) (path.y(i) - agent.y));
        }
        seen.target().set(shown.x(Waypoints.TARGET), shown.y(Waypoints.TARGET));
        if (agent.slowsAtCorners()) {
            slowForCorners(intent);
        }
        if (partial) {
            int last = path.count() - 1;
            intent.limitSpeed(agent.type.approachSpeed(distanceLeft(), 0));
            StopSteering.finishAt(agent, path.x(last), path.y(last), agent.radius, intent);
        }
    }

    /** Whether another goes the same way beyond the next corners, as do those who come to a door from both sides. */
    boolean mergesWith(Mover other) {
        if (!(other instanceof CrowdAgent) || !((CrowdAgent) other).onPath) {
            return false;
        }
        PathFollower theirs = ((CrowdAgent) other).follower();
        int ownPoint = Math.min(next + 2, path.count() - 1);
        int theirPoint = Math.min(theirs.next + 2, theirs.path.count() - 1);
        double x = path.x(ownPoint) - agent.x;
        double y = path.y(ownPoint) - agent.y;
        double otherX = theirs.path.x(theirPoint) - other.x;
        double otherY = theirs.path.y(theirPoint) - other.y;
        return x * otherX + y * otherY > MERGING * Doubles.length(x, y) * Doubles.length(otherX, otherY);
    }

    double distanceLeft() {
        return agent.distanceTo(path.x(next), path.y(next)) + path.remaining(next);
    }

    /** Whether the agent can go straight up to a mover. The answer is kept for as long as a look's. */
    boolean hasClearWayTo(Mover target, double touching) {
        if (target != watched || crowd.time >= nextWatch) {
            watched = target;
            nextWatch = crowd.time + Math.max(agent.radius, FAR * agent.gapTo(target)) / agent.type.maxSpeed;
            boolean wasClear = clearWay;
            clearWay = crowd.sensing.canWalkUpTo(agent, target, touching, wasClear ? 0.8 : 1.1);
            if (wasClear && !clearWay) {
                goalX = Double.NaN;
                next = 0;
            }
        }
        return clearWay;
    }

    private void plan() {
        PathStatus status = crowd.planning().findPath(agent.radius, agent.x, agent.y, goalX, goalY, tolerance, path);
        if (status != PathStatus.PENDING) {
            partial = status == PathStatus.PARTIAL;
            plannedX = goalX;
            plannedY = goalY;
            plannedVersion = crowd.geometry.version();
            outdated = false;
            if (path.count() == 1) {
                path.add(path.x(0), path.y(0));
            }
            start();
        }
    }

    private void start() {
        next = 1;
        fromX = agent.x;
        fromY = agent.y;
        nextLook = crowd.time;
        chooseLane();
    }

    private void advance() {
        while (next < path.count() - 1 && isBehind()) {
            fromX = path.x(next);
            fromY = path.y(next);
            next++;
        }
    }

    /** Not without the safety filter, where agents jostle through a door side by side, nor for escorts, who have places. */
    private void chooseLane() {
        boolean inCrowd = agent.hasSafetyFilter && crowd.agents.size() > 1 && !(agent.task instanceof EscortTask);
        if (inCrowd && next < path.count() - 1 && !crowd.geometry.isEmpty()) {
            lane.choose(agent, path, next);
        } else {
            lane.clear();
        }
    }

    /** Whether the agent has reached its waypoint, gone by it, or can cut it. */
    private boolean isBehind() {
        double dx = agent.x - path.x(next);
        double dy = agent.y - path.y(next);
        double distance = Doubles.length(dx, dy);
        boolean passed = dx * (path.x(next + 1) - path.x(next)) + dy * (path.y(next + 1) - path.y(next)) > 0;
        if (isBlind()) {
            return distance <= (passed ? 3 : 1) * agent.radius;
        }
        // To cut the corner from an outer lane would block the inner ones.
        if (!passed && lane.radius > 0) {
            return false;
        }
        return distance <= agent.radius / 2 || sees(next + 1, passed ? 1 : ROOMY);
    }

    private void recover() {
        if (!given) {
            outdated = outdated || plannedVersion != crowd.geometry.version() || !sees(next, THIN);
        } else if (!isBlind() && next > 1 && !sees(next, THIN)) {
            next--;
            fromX = agent.x;
            fromY = agent.y;
        }
    }

    /** With the game's own path and an empty level, nothing is known of the walls that the path goes round. */
    private boolean isBlind() {
        return given && crowd.geometry.isEmpty() && agent.rays == null;
    }

    private boolean sees(int waypoint, double widths) {
        double x = path.x(waypoint);
        double y = path.y(waypoint);
        double size = widths * agent.radius;
        if (waypoint == path.count() - 1 && !partial) {
            // The goal may be close to a wall, and the agent has only to come within the tolerance.
            double distance = agent.distanceTo(x, y);
            double share = distance > tolerance ? 1 - tolerance / distance : 0;
            x = agent.x + share * (x - agent.x);
            y = agent.y + share * (y - agent.y);
        }
        RaySensor rays = agent.rays;
        return (given && rays != null && crowd.geometry.isEmpty())
                ? rays.isClear(x, y, size)
                : sight.isClear(agent.x, agent.y, x, y, size);
    }

    private void slowForCorners(TaskRequest intent) {
        double x = agent.x;
        double y = agent.y;
        double distance = 0;
        for (int i = next; i < path.count() - 1 && distance < 2 * agent.type.reach; i++) {
            double inX = path.x(i) - x;
            double inY = path.y(i) - y;
            x = path.x(i);
            y = path.y(i);
            distance += Doubles.length(inX, inY);
            intent.limitSpeed(CornerSpeedLimits.speedBefore(
                    agent, distance, inX, inY, path.x(i + 1) - x, path.y(i + 1) - y, 2 * agent.radius));
        }
    }
}
