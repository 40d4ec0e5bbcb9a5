package dev.steertune.steering.crowd;

import dev.steertune.steering.Controller;
import dev.steertune.steering.Sense;
import dev.steertune.steering.internal.geometry.NearShapes;
import dev.steertune.steering.internal.portable.EveryFrame;
import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.JavaOnly;
import dev.steertune.steering.internal.portable.Property;
import org.jspecify.annotations.Nullable;

/**
 * One agent of a {@link Crowd}. Give it a task, and read its place and state after each update. Giving the same task
 * again changes nothing, so a game may do that in every frame.
 */
@Exported
public final class CrowdAgent extends Mover {
    /** How many steps a list of near shapes should last. */
    private static final int STEPS_PER_SEARCH = 5;

    final AgentType type;
    final Locomotion locomotion;
    final DecisionTimer timer;
    final MoverSelector threat = new MoverSelector();
    final @Nullable RaySensor rays;
    Steerer steerer;

    /** Its tuning, for as long as it shares parts of its controller with the others that have it. */
    @Nullable
    SharedTuning tuning;

    // Whether its behaviours do these by themselves. If not, the task gives them a target to head for.
    final boolean followsLeader;
    final boolean fleesThreat;

    /** See {@link Controller#yieldingPatience}. */
    final double patience;

    /** A controller with no safety filter steers as it did before there was one, and does not slow for corners. */
    final boolean hasSafetyFilter;

    // Its orders.
    AgentTask task;

    @Nullable
    ChaseOnSightTask sight;

    boolean stopsAtGoal;
    boolean collects = true;
    boolean makesWay = true;
    private boolean planning = true;

    // Its last decision. The way is the vector to its target, for others to step out of.
    TaskState state = TaskState.IDLE;

    @Nullable
    Mover subject;

    /** Whom it lets go first, and for how many seconds that one has stood all the same. */
    @Nullable
    CrowdAgent yieldsTo;

    double yieldedInVain;

    /** The oncoming agent that it last found room to pass, and until when it relies on that. */
    @Nullable
    CrowdAgent passes;

    double passesUntil;

    boolean hasTarget;
    double targetX;
    double targetY;
    double wayX;
    double wayY;
    boolean onPath;
    boolean wasOnPath;
    boolean direct;
    double ax;
    double ay;

    /** 0 unless it is making way: 1 for one who passes, 2 for one who makes way for that, and so on. */
    int yieldRank;

    // How far its next decision perceives, from its surface.
    final boolean rangeVaries;
    double obstacleRange;
    double moverRange;
    double pickupRange;
    double searchRadius = Double.POSITIVE_INFINITY;

    // Lower bounds of its gaps when this step began. They are exact below the watched gaps.
    double obstacleGap;
    double moverGap;
    double watchedGap;
    double watchedMoverGap;

    double moved;
    boolean placed = true;
    boolean suspected;
    int pickupsTaken;

    private final AgentTasks tasks;
    private @Nullable PathFollower follower;
    private @Nullable NearShapes shapes;
    private @Nullable PickupSensor pickupSensor;
    private @Nullable PhysicsVelocityAdapter engine;
    private boolean synced;
    private boolean movedByGame;

    CrowdAgent(Crowd crowd, MoverSet members, int id, AgentType type, Steerer steerer, double x, double y) {
        super(crowd, members, id, type.radius, x, y);
        this.type = type;
        this.steerer = steerer;
        locomotion = type.newLocomotion();

        Controller own = steerer.controller();
        followsLeader = own == null || own.has("offset-pursuit") || own.has("interpose");
        fleesThreat = own == null || own.has("flee") || own.has("evade") || own.has("hide");
        hasSafetyFilter = own != null && own.isFiltered();
        timer = new DecisionTimer(type.interval, id, hasSafetyFilter);
        givesWay = own != null && own.givesWay();
        patience = own == null ? Double.POSITIVE_INFINITY : own.yieldingPatience();
        if (own != null) {
            own.setMotion(type.motion);
        }
        rangeVaries = steerer.rangeVaries();
        readRanges();
        rays = type.rays > 0 ? new RaySensor(this, obstacleRange) : null;
        tasks = new AgentTasks(this);
        task = tasks.idle();
    }

    /** Goes to within the tolerance of a place, and then stands and makes way. */
    @EveryFrame
    public void goTo(double x, double y, double tolerance) {
        Require.finite("the goal", x, y);
        Require.positive("tolerance", tolerance);
        RouteTask route = tasks.route();
        if (begin(route) || !route.isFor(x, y, tolerance)) {
            route.setGoal(x, y, tolerance);
        }
    }

    @EveryFrame
    public void followRoute(double[][] points, double tolerance) {
        followRoute(points, tolerance, 1);
    }

    /** Goes to within the tolerance of each point in turn, for a number of laps. */
    @EveryFrame
    public void followRoute(double[][] points, double tolerance, int laps) {
        Require.positive("laps", laps);
        beginRoute(points, tolerance, laps);
    }

    /** Goes round the points for ever. */
    @EveryFrame
    public void patrol(double[][] points, double tolerance) {
        beginRoute(points, tolerance, RouteTask.ENDLESS);
    }

    /** Follows a path from the game's own path finder. Only its last point has to be reached. */
    @EveryFrame
    public void followPath(double[][] points, double tolerance) {
        Require.points(points);
        Require.positive("tolerance", tolerance);
        RouteTask route = tasks.route();
        if (begin(route) || !route.isForPath(points, tolerance)) {
            route.setPath(points, tolerance);
        }
    }

    /** Keeps a post: goes there, steps aside for others, and goes back. */
    @EveryFrame
    public void hold(double x, double y, double tolerance) {
        Require.finite("the post", x, y);
        Require.positive("tolerance", tolerance);
        begin(tasks.hold());
        tasks.hold().set(x, y, tolerance);
    }

    /** Heads for a place and leaves the stopping to its behaviours, as in a scenario's {@code rest}. */
    @EveryFrame
    public void restAt(double x, double y, double tolerance) {
        Require.finite("the goal", x, y);
        Require.positive("tolerance", tolerance);
        begin(tasks.approach());
        tasks.approach().set(x, y, tolerance);
    }

    /** Takes every pick-up that it can reach. */
    public void collect() {
        collects = true;
        begin(tasks.collect());
    }

    /** Runs down another agent or a mover. It has arrived while the two touch. */
    public void chase(Mover prey) {
        requireOther(prey);
        begin(tasks.chase());
        tasks.chase().prey.set(prey, null);
    }

    /** Chases whichever of a group is nearest. */
    public void chaseGroup(String group) {
        begin(tasks.chase());
        tasks.chase().prey.set(null, crowd.group(group));
    }

    /** Chases as one of a horde: it has arrived, and stops pushing, when it reaches the prey or the pack round it. */
    public void swarm(Mover prey) {
        requireOther(prey);
        begin(tasks.swarm());
        tasks.swarm().prey.set(prey, null);
    }

    public void swarmGroup(String group) {
        begin(tasks.swarm());
        tasks.swarm().prey.set(null, crowd.group(group));
    }

    /** Makes this its threat, and keeps away from it. */
    public void flee(Mover from) {
        setThreat(from);
        begin(tasks.flee());
    }

    public void fleeGroup(String group) {
        setThreatGroup(group);
        begin(tasks.flee());
    }

    /** Keeps its centre between two distances from a leader's. The least may be 0. */
    @EveryFrame
    public void escort(Mover leader, double minDistance, double distance) {
        requireOther(leader);
        beginEscort(leader, null, minDistance, distance);
    }

    @EveryFrame
    public void escortGroup(String group, double minDistance, double distance) {
        beginEscort(null, crowd.group(group), minDistance, distance);
    }

    /** Keeps a slot in a formation: so far ahead of the leader, and so far to its left, where +y is left of +x. */
    @EveryFrame
    public void escortAt(Mover leader, double ahead, double left) {
        requireOther(leader);
        Require.finite("the slot", ahead, left);
        begin(tasks.escort());
        tasks.escort().leader.set(leader, null);
        tasks.escort().setSlot(ahead, left);
    }

    /** Moves with its group, with no goal. */
    public void flock() {
        roam();
    }

    /** Moves with its group, until the group's centre is within the tolerance of a place. */
    @EveryFrame
    public void flockTo(double x, double y, double tolerance) {
        Require.finite("the goal", x, y);
        Require.positive("tolerance", tolerance);
        begin(tasks.flock());
        tasks.flock().set(x, y, tolerance);
    }

    /** Has no goal, and moves as its behaviours like: it wanders, or evades its threat. */
    public void roam() {
        begin(tasks.roam());
    }

    /** Brakes, and then stands and makes way. */
    public void stop() {
        begin(tasks.idle());
        state = TaskState.IDLE;
    }

    /**
     * Leaves any task to chase whom it sees of a group, and goes back to the task when it has lost them.
     *
     * @param range how far it sees; 0 turns this off. The level blocks its sight
     * @param angle the whole width of its view, in degrees
     */
    @EveryFrame
    public void chaseOnSight(String group, double range, double angle) {
        Require.notNegative("range", range);
        Require.positive("angle", angle);
        double width = Math.min(360, angle);
        if (sight == null || !sight.isFor(crowd.group(group), range, width)) {
            sight = range > 0 ? new ChaseOnSightTask(this, crowd.group(group), range, width) : null;
        }
    }

    /** What its behaviours flee, evade or hide from, whatever its task is; null for nothing. */
    public void setThreat(@Nullable Mover from) {
        if (from != null) {
            requireOther(from);
        }
        threat.set(from, null);
    }

    public void setThreatGroup(String group) {
        threat.set(null, crowd.group(group));
    }

    /** Whether it finds paths round the level, as it does by default, or heads straight for its target. */
    public void setPlanning(boolean on) {
        planning = on;
    }

    /** Whether it arrives only when at rest at its last waypoint. By default it arrives on coming within the tolerance. */
    public void setStopAtGoal(boolean on) {
        stopsAtGoal = on;
    }

    /** Whether it notices and takes pick-ups, as it does by default. */
    public void setCollecting(boolean on) {
        collects = on;
    }

    /** Whether it steps aside for others while it stands, as it does by default. */
    public void setMakingWay(boolean on) {
        makesWay = on;
    }

    /** Puts it elsewhere, at rest. It keeps its task, and plans again. */
    public void teleport(double x, double y) {
        Require.finite("the position", x, y);
        crowd.noteJump(this, distanceTo(x, y));
        this.x = x;
        this.y = y;
        lastX = x;
        lastY = y;
        vx = 0;
        vy = 0;
        placed = true;
        resetController();
        forgetPath();
        task.resume();
        if (rays != null) {
            rays.forget();
        }
        timer.hurry();
    }

    public TaskState state() {
        return state;
    }

    @Property
    public boolean arrived() {
        return state == TaskState.ARRIVED;
    }

    @Property
    public boolean reachable() {
        return state != TaskState.UNREACHABLE;
    }

    /** Whether it has nowhere left to go: it has arrived, has no task, or is as near to its goal as it can get. */
    @Property
    @EveryFrame
    public boolean finished() {
        return state == TaskState.UNREACHABLE
                ? direct && distanceLeft() <= radius
                : state == TaskState.IDLE || arrived();
    }

    /** Whom it is chasing or escorting at the moment, if anybody. */
    public @Nullable Mover subject() {
        return subject;
    }

    /** The one that it last took as its threat, if any. */
    @Property
    public @Nullable Mover currentThreat() {
        return threat.current();
    }

    /** Whether {@link #chaseOnSight} has taken it away from its task. */
    @Property
    public boolean alerted() {
        return sight != null && sight.active;
    }

    public int pickupsTaken() {
        return pickupsTaken;
    }

    /** How many points of its route it has reached, over all laps. */
    @Property
    public int waypointsReached() {
        return task instanceof RouteTask ? tasks.route().reached : 0;
    }

    /** The length of its way to the waypoint or mover that it is heading for. */
    @Property
    @EveryFrame
    public double distanceLeft() {
        if (onPath) {
            return follower().distanceLeft();
        }
        if (task instanceof RouteTask && !alerted()) {
            return distanceTo(tasks.route().goalX(), tasks.route().goalY());
        }
        return hasTarget ? distanceTo(targetX, targetY) : 0;
    }

    /** Whether its last decision steered for a point, which {@link #targetX} and {@link #targetY} then give. */
    public boolean hasTarget() {
        return hasTarget;
    }

    public double targetX() {
        return targetX;
    }

    public double targetY() {
        return targetY;
    }

    /** How many points of its path lie ahead of it, for drawing. */
    @Property
    public int pathCount() {
        return onPath ? follower().path.count() - follower().next : hasTarget ? 1 : 0;
    }

    @EveryFrame
    public double pathX(int i) {
        requireIndex("the path point", i, pathCount());
        return onPath ? follower().path.x(follower().next + i) : targetX;
    }

    @EveryFrame
    public double pathY(int i) {
        requireIndex("the path point", i, pathCount());
        return onPath ? follower().path.y(follower().next + i) : targetY;
    }

    /** With {@link #ay}, the acceleration that it last decided on. */
    public double ax() {
        return ax;
    }

    public double ay() {
        return ay;
    }

    /** Its own controller, to watch or to change the weights of. */
    @Property
    public Controller controller() {
        Controller own = steerer.controller();
        if (own == null) {
            throw new IllegalStateException("this agent is steered by another library, and has no controller");
        }
        if (tuning != null) {
            own = tuning.factory.unshare(own, id);
            steerer = new ControllerSteerer(own);
            tuning = null;
        }
        return own;
    }

    /** How many rays the game should cast before the next update: none unless it was tuned with rays and is about to decide. */
    @Property
    public int rayCount() {
        return rays != null && timer.isNearlyDue() ? rays.count : 0;
    }

    /** With {@link #rayY}, the end of a ray from the agent's centre. Read it after {@link #sync}. */
    @EveryFrame
    public double rayX(int ray) {
        return x + raySensor(ray).rayX[ray];
    }

    @EveryFrame
    public double rayY(int ray) {
        return y + raySensor(ray).rayY[ray];
    }

    /** Gives the share of a ray, from 0 to 1, at which it first hit something that stands still; 1 for no hit. */
    @EveryFrame
    public void reportRay(int ray, double share) {
        Require.notNegative("the share of the ray", share);
        raySensor(ray).report(ray, share);
    }

    /**
     * Spares the Godot add-on most calls of {@link #sync}. In an update with none, the game is taken to have moved the
     * body with exactly the velocity that it was given.
     */
    @Internal
    public void leaveMovingToGame() {
        movedByGame = true;
    }

    /** Has the gaps measured exactly up to these sizes in every step, for the simulator's metrics. */
    @Internal
    public void watchGaps(double toAnything, double toMovers) {
        watchedGap = toAnything;
        watchedMoverGap = toMovers;
    }

    @Internal
    public double obstacleGap() {
        return obstacleGap;
    }

    @Internal
    public double moverGap() {
        return moverGap;
    }

    /** Whether it is within a gap of one of the level's shapes, or inside it. */
    @Internal
    @JavaOnly
    public boolean isNearShape(int shape, double gap) {
        NearShapes near = shapes();
        near.cover(x, y, radius + gap);
        for (int i = 0; i < near.count(); i++) {
            if (near.get(i).shape == shape && near.get(i).gap(x, y) <= radius + gap) {
                return true;
            }
        }
        return crowd.geometry.contains(shape, x, y);
    }

    /** Its distance from the leg of its route or path that it is on. */
    @Internal
    public double distanceFromLeg() {
        if (onPath) {
            PathFollower path = follower();
            return Doubles.distanceToSegment(path.fromX - x, path.fromY - y, pathX(0) - x, pathY(0) - y);
        }
        RouteTask route = tasks.route();
        return Doubles.distanceToSegment(route.fromX - x, route.fromY - y, route.goalX() - x, route.goalY() - y);
    }

    @Override
    void onSync() {
        synced = true;
    }

    void beginUpdate() {
        boolean movedByCrowd = !synced && !movedByGame;
        placed = placed || (movedByCrowd && !pushable);
        pushable = movedByCrowd;
        if (synced) {
            engine().takeBack(this);
        } else {
            engine = null;
        }
    }

    void endUpdate(double dt, boolean split) {
        if (synced) {
            engine().handOver(this, dt, split);
            synced = false;
        }
    }

    void observe() {
        if (present && !alerted()) {
            task.observe();
        }
    }

    void resetController() {
        Controller own = steerer.controller();
        if (own != null) {
            own.reset();
        }
    }

    void readRanges() {
        obstacleRange = steerer.nextRange(Sense.OBSTACLES);
        moverRange = steerer.nextRange(Sense.MOVERS);
        pickupRange = steerer.nextRange(Sense.PICKUPS);
    }

    boolean plans() {
        return planning && !crowd.geometry.isEmpty();
    }

    boolean slowsAtCorners() {
        return hasSafetyFilter || stopsAtGoal || !locomotion.turnsOnTheSpot();
    }

    void forgetPath() {
        onPath = false;
        if (follower != null) {
            follower.forget();
        }
    }

    PathFollower follower() {
        if (follower == null) {
            follower = new PathFollower(this);
        }
        return follower;
    }

    NearShapes shapes() {
        if (shapes == null) {
            shapes = new NearShapes(crowd.geometry, STEPS_PER_SEARCH * type.maxSpeed * type.interval);
        }
        return shapes;
    }

    PickupSensor pickupSensor() {
        if (pickupSensor == null) {
            pickupSensor = new PickupSensor(this);
        }
        return pickupSensor;
    }

    /** Tells whether the task is another kind than it had. */
    private boolean begin(AgentTask next) {
        if (task == next) {
            return false;
        }
        task.end();
        task = next;
        state = TaskState.MOVING;
        subject = null;
        forgetPath();
        timer.hurry();
        if (pickupSensor != null) {
            pickupSensor.restart();
        }
        return true;
    }

    private void beginRoute(double[][] points, double tolerance, int laps) {
        Require.points(points);
        Require.positive("tolerance", tolerance);
        RouteTask route = tasks.route();
        if (begin(route) || !route.isForRoute(points, tolerance, laps)) {
            route.setRoute(points, tolerance, laps);
        }
    }

    private void beginEscort(@Nullable Mover leader, @Nullable MoverSet group, double minDistance, double distance) {
        Require.notNegative("minDistance", minDistance);
        Require.positive("distance", distance);
        if (minDistance >= distance) {
            throw new IllegalArgumentException(
                    "minDistance is " + minDistance + "; give less than distance, " + distance);
        }
        begin(tasks.escort());
        tasks.escort().leader.set(leader, group);
        tasks.escort().setBand(minDistance, distance);
    }

    private void requireOther(Mover other) {
        crowd.requireOwn(other);
        if (other == this) {
            throw new IllegalArgumentException("an agent cannot chase, flee or escort itself; give another");
        }
    }

    private PhysicsVelocityAdapter engine() {
        if (engine == null) {
            engine = new PhysicsVelocityAdapter(type.motion.damping());
        }
        return engine;
    }

    private RaySensor raySensor(int ray) {
        if (rays == null) {
            throw new IllegalStateException("this agent has no rays; tune it with sensor: {rays: N}");
        }
        requireIndex("the ray", ray, rays.count);
        return rays;
    }

    private static void requireIndex(String name, int index, int count) {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException(name + " is number " + index + "; there are " + count + ", from 0");
        }
    }
}
