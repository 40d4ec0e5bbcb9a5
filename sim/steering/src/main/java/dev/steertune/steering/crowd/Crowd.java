package dev.steertune.steering.crowd;

import dev.steertune.steering.Controller;
import dev.steertune.steering.Level;
import dev.steertune.steering.Tuning;
import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.internal.geometry.NearShapes;
import dev.steertune.steering.internal.navigation.PathFinder;
import dev.steertune.steering.internal.portable.EveryFrame;
import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.JavaOnly;
import dev.steertune.steering.internal.portable.Property;
import dev.steertune.steering.internal.portable.References;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The agents in a level, with their pick-ups and the things that the game drives. Use it from one thread.
 *
 * <pre>{@code
 * Crowd crowd = new Crowd(level);
 * CrowdAgent agent = crowd.add(tuning, x, y);
 * agent.goTo(goalX, goalY, tolerance);
 *
 * // Each frame:
 * agent.sync(x, y, vx, vy); // only if a physics engine moves the body
 * crowd.update(dt);
 * draw(agent.x(), agent.y());
 * }</pre>
 */
@Exported
public final class Crowd {
    /** The most seconds that one update plays. The rest of a longer hitch is dropped. */
    private static final double LONGEST_UPDATE = 1;

    /** A frame up to this much longer than the tuned time step is still played in one step. */
    private static final double STRETCH = DecisionTimer.LONGEST_HOLD;

    final LevelGeometry geometry;
    final List<CrowdAgent> agents = new ArrayList<>();

    /** The agents and the things that the game drives. */
    final MoverSet movers = new MoverSet("");

    final MoverSet driven = new MoverSet("");
    final MoverSet pickups = new MoverSet("pickups");
    final NearestMovers pickupSearch = new NearestMovers();
    final PerceptionBuilder sensing;
    final MovementStep movement;
    double time;
    double fastestAgent;
    double largestAgent;

    private final Level level;
    private final DecisionStep decisions;
    private final List<MoverSet> groups = new ArrayList<>();
    private final List<SharedTuning> tunings = new ArrayList<>();
    private @Nullable PathPlanning planning;
    private @Nullable NearShapes wideShapes;
    private double shortestTimeStep = Double.POSITIVE_INFINITY;
    private int planningBudget;
    private int nextId;
    private int levelVersion;
    private boolean hasRemovals;

    public Crowd(Level level) {
        this.level = level;
        geometry = level.geometry();
        levelVersion = level.version();
        sensing = new PerceptionBuilder(this);
        movement = new MovementStep(this);
        decisions = new DecisionStep(this);
    }

    /** Adds an agent to the group that its values were tuned for. It stands until it is given a task. */
    public CrowdAgent add(Tuning tuning, double x, double y) {
        return addToGroup(tuning, x, y, tuning.group());
    }

    /** The same, for a constant of an export's {@code TunedSteering}. */
    @JavaOnly
    public CrowdAgent add(Supplier<Tuning> tuned, double x, double y) {
        return add(tuned.get(), x, y);
    }

    /** Adds an agent with a constant of an export's {@code TunedSteering} to any group. */
    @JavaOnly
    public CrowdAgent addToGroup(Supplier<Tuning> tuned, double x, double y, String group) {
        return addToGroup(tuned.get(), x, y, group);
    }

    /** Agents flock with their own group, and tasks can name a group. */
    public CrowdAgent addToGroup(Tuning tuning, double x, double y, String group) {
        Require.finite("the position", x, y);
        SharedTuning shared = shared(tuning);
        CrowdAgent agent = addSteered(shared.type, shared.steerer(nextId), x, y, group);
        agent.tuning = shared;
        return agent;
    }

    @Internal
    public CrowdAgent addSteered(AgentType type, Steerer steerer, double x, double y, String group) {
        CrowdAgent agent = new CrowdAgent(this, group(group), nextId, type, steerer, x, y);
        agents.add(agent);
        double reach = agent.hasSafetyFilter ? Math.min(agent.moverRange, 6 * type.radius) : agent.moverRange;
        movers.usualReach += (reach + 2 * type.radius - movers.usualReach) / agents.size();
        fastestAgent = Math.max(fastestAgent, type.maxSpeed);
        largestAgent = Math.max(largestAgent, type.radius);
        shortestTimeStep = Math.min(shortestTimeStep, type.timeStep);
        enter(agent);
        return agent;
    }

    public Mover addMover(double x, double y, double radius) {
        return addMover(x, y, radius, "movers");
    }

    /** Adds a solid thing that the game drives with {@link Mover#sync}, for agents to avoid, chase, flee or escort. */
    public Mover addMover(double x, double y, double radius, String group) {
        Require.finite("the position", x, y);
        Require.notNegative("radius", radius);
        Mover thing = new Mover(this, group(group), nextId, radius, x, y);
        driven.add(thing);
        driven.drifts = true;
        enter(thing);
        return thing;
    }

    /** Adds a pick-up, which stops being {@linkplain Mover#present present} when an agent touches it. */
    public Mover addPickup(double x, double y, double radius) {
        Require.finite("the position", x, y);
        Require.notNegative("radius", radius);
        Mover pickup = new Mover(this, pickups, nextId, radius, x, y);
        nextId++;
        pickups.add(pickup);
        return pickup;
    }

    /** Takes out an agent, a mover or a pick-up. Doing so twice is harmless. */
    public void remove(Mover mover) {
        requireOwn(mover);
        if (mover.present && mover instanceof CrowdAgent) {
            ((CrowdAgent) mover).task.end();
        }
        mover.present = false;
        hasRemovals = true;
    }

    /** Takes everything out. In GDScript this must be the last call on a crowd, which is otherwise never freed. */
    public void clear() {
        for (int i = 0; i < movers.all.size(); i++) {
            remove(movers.all.get(i));
        }
        for (int i = 0; i < pickups.all.size(); i++) {
            remove(pickups.all.get(i));
        }
        dropRemoved();
        References.drop(pickups);
        References.drop(movement);
        References.drop(this);
    }

    @Property
    public int agentCount() {
        dropRemoved();
        return agents.size();
    }

    /** In the order of adding. */
    public CrowdAgent agentAt(int index) {
        dropRemoved();
        return agents.get(index);
    }

    /**
     * Spreads path finding over frames. An agent keeps to its old path, or stands, until its search is done.
     *
     * @param corners about how many corners the searches may visit in one update; 0, the default, for no limit
     */
    public void setPlanningBudget(int corners) {
        Require.notNegative("the planning budget", corners);
        planningBudget = corners;
        planning().finder.setBudget(corners > 0 ? corners : PathFinder.UNLIMITED);
    }

    /** Plays a frame of any length, in seconds. A long one is split into steps like those of the tuning. */
    @EveryFrame
    public void update(double dt) {
        Require.notNegative("dt", dt);
        if (dt == 0) {
            return;
        }
        if (planningBudget > 0) {
            planning().finder.setBudget(planningBudget);
        }
        double played = Math.min(dt, LONGEST_UPDATE);
        int steps = (int) Doubles.clamp(Math.ceil(played / (STRETCH * shortestTimeStep)), 1, 1000);
        dropRemoved();
        for (int i = 0; i < agents.size(); i++) {
            agents.get(i).beginUpdate();
        }
        for (int step = 0; step < steps; step++) {
            step(played / steps);
        }
        for (int i = 0; i < agents.size(); i++) {
            agents.get(i).endUpdate(dt, steps > 1 || played < dt);
        }
    }

    /** Lets the simulator count contacts, and play scenarios in which bodies pass through each other. */
    @Internal
    public void listen(ContactListener listener, boolean solid) {
        movement.listener = listener;
        movement.solid = solid;
    }

    /**
     * Lets the playground change an agent's values while it moves. The controller must have the same combiner,
     * behaviours and safety filter as the one before.
     */
    @Internal
    public void replaceController(CrowdAgent agent, Controller controller) {
        requireOwn(agent);
        agent.steerer = new ControllerSteerer(controller);
        agent.tuning = null;
        agent.readRanges();
    }

    PathPlanning planning() {
        if (planning == null) {
            planning = new PathPlanning(level);
        }
        return planning;
    }

    @JavaOnly
    void usePlanning(PathPlanning prepared) {
        planning = prepared;
    }

    private void step(double dt) {
        dropRemoved();
        movement.prepare(dt);
        followLevel();
        decide(dt);
        movement.step(dt);
        time += dt;
        movers.markMoved();
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).markMoved();
        }
        takePickups();
        for (int i = 0; i < agents.size(); i++) {
            if (agents.get(i).pushable) {
                agents.get(i).observe();
            }
        }
    }

    /** Keeps agents out of shapes that have come since the last step, and of those that they were put in. */
    private void followLevel() {
        boolean changed = levelVersion != level.version();
        levelVersion = level.version();
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            if (changed || agent.placed) {
                agent.placed = false;
                agent.obstacleGap = Double.NEGATIVE_INFINITY;
                if (agent.pushable) {
                    movement.shapes.eject(agent);
                }
            }
        }
    }

    /** Nothing moves in this phase, so all perceive the same moment. */
    private void decide(double dt) {
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            agent.obstacleGap -= agent.moved;
            agent.moverGap -= 2 * (movement.largestMove + movement.largestJump);
            if (!agent.pushable) {
                agent.observe();
            }
            if (agent.timer.tick(dt)) {
                decisions.decide(agent);
            } else if (agent.pushable) {
                sensing.refreshGaps(agent);
            }
        }
    }

    private void takePickups() {
        for (int a = 0; a < agents.size() && !pickups.all.isEmpty(); a++) {
            CrowdAgent agent = agents.get(a);
            double reach = agent.radius + agent.moved + pickups.longestDrift;
            int count = agent.collects && agent.present ? pickups.find(agent.x, agent.y, reach) : 0;
            for (int i = 0; i < count; i++) {
                Mover pickup = pickups.at(pickups.found[i]);
                if (pickup.present && agent.leastGapTo(pickup) <= 0) {
                    remove(pickup);
                    agent.pickupsTaken++;
                }
            }
        }
    }

    private void dropRemoved() {
        if (!hasRemovals) {
            return;
        }
        hasRemovals = false;
        dropReferencesOfRemoved(movers);
        dropReferencesOfRemoved(pickups);
        movers.compact();
        driven.compact();
        pickups.compact();
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).compact();
        }
        agents.clear();
        for (int i = 0; i < movers.all.size(); i++) {
            if (movers.all.get(i) instanceof CrowdAgent) {
                agents.add((CrowdAgent) movers.all.get(i));
            }
        }
    }

    private void dropReferencesOfRemoved(MoverSet set) {
        for (int i = 0; i < set.all.size(); i++) {
            if (!set.all.get(i).present) {
                References.drop(set.all.get(i), this);
            }
        }
    }

    private void enter(Mover mover) {
        nextId++;
        movers.add(mover);
        mover.members.add(mover);
        movement.largestJump = Float.MAX_VALUE;
    }

    /** Notes that something has been put elsewhere between two steps. */
    void noteJump(Mover mover, double distance) {
        mover.members.markMoved();
        if (mover.members == pickups) {
            pickups.drifts = true;
        } else {
            movers.markMoved();
            movement.largestJump = Doubles.greatest(movement.largestJump, distance);
        }
    }

    void requireOwn(Mover mover) {
        if (mover.crowd != this) {
            throw new IllegalArgumentException(
                    "that agent, mover or pick-up belongs to another crowd; use one of this");
        }
    }

    /** A group may be named before it has members. */
    MoverSet group(String name) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).name.equals(name)) {
                return groups.get(i);
            }
        }
        MoverSet group = new MoverSet(name);
        groups.add(group);
        return group;
    }

    /** For searches that reach further than an agent's own list of shapes should. */
    NearShapes wideShapes() {
        if (wideShapes == null) {
            wideShapes = new NearShapes(geometry, 8 * largestAgent);
        }
        return wideShapes;
    }

    private SharedTuning shared(Tuning tuning) {
        for (int i = 0; i < tunings.size(); i++) {
            if (tunings.get(i).tuning == tuning) {
                return tunings.get(i);
            }
        }
        SharedTuning shared = new SharedTuning(tuning);
        tunings.add(shared);
        return shared;
    }
}
