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

    final LevelGeometry geometry;
    final List<CrowdAgent> agents = new ArrayList<>();

    /** The agents and the things that the game drives. */
    final MoverSet movers = new MoverSet("");

    final MoverSet driven = new MoverSet("");
    final MoverSet pickups = new MoverSet("pickups");
    final NearestMovers pickupSearch = new NearestMovers();
    final PerceptionBuilder sensing;
    final MovementStep movement;
    final CrowdMembership membership;
    double time;
    double fastestAgent;
    double largestAgent;

    private final Level level;
    private final CrowdUpdate updater;
    private @Nullable PathPlanning planning;
    private @Nullable NearShapes wideShapes;

    private int planningBudget;

    public Crowd(Level level) {
        this.level = level;
        geometry = level.geometry();
        sensing = new PerceptionBuilder(this);
        movement = new MovementStep(this);
        membership = new CrowdMembership(this);
        updater = new CrowdUpdate(this);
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
        SharedTuning shared = membership.shared(tuning);
        CrowdAgent agent = addSteered(shared.type, shared.steerer(membership.nextId), x, y, group);
        agent.tuning = shared;
        return agent;
    }

    @Internal
    public CrowdAgent addSteered(AgentType type, Steerer steerer, double x, double y, String group) {
        CrowdAgent agent = new CrowdAgent(this, group(group), membership.nextId, type, steerer, x, y);
        agents.add(agent);
        double reach = agent.hasSafetyFilter ? Math.min(agent.moverRange, 6 * type.radius) : agent.moverRange;
        movers.usualReach += (reach + 2 * type.radius - movers.usualReach) / agents.size();
        fastestAgent = Math.max(fastestAgent, type.maxSpeed);
        largestAgent = Math.max(largestAgent, type.radius);
        updater.shortestTimeStep = Math.min(updater.shortestTimeStep, type.timeStep);
        membership.add(agent);
        return agent;
    }

    public Mover addMover(double x, double y, double radius) {
        return addMover(x, y, radius, "movers");
    }

    /** Adds a solid thing that the game drives with {@link Mover#sync}, for agents to avoid, chase, flee or escort. */
    public Mover addMover(double x, double y, double radius, String group) {
        Require.finite("the position", x, y);
        Require.notNegative("radius", radius);
        Mover thing = new Mover(this, group(group), membership.nextId, radius, x, y);
        driven.add(thing);
        driven.drifts = true;
        membership.add(thing);
        return thing;
    }

    /** Adds a pick-up, which stops being {@linkplain Mover#present present} when an agent touches it. */
    public Mover addPickup(double x, double y, double radius) {
        Require.finite("the position", x, y);
        Require.notNegative("radius", radius);
        Mover pickup = new Mover(this, pickups, membership.nextId, radius, x, y);
        membership.add(pickup);
        return pickup;
    }

    /** Takes out an agent, a mover or a pick-up. Doing so twice is harmless. */
    public void remove(Mover mover) {
        requireOwn(mover);
        membership.remove(mover);
    }

    /** Takes everything out. In GDScript this must be the last call on a crowd, which is otherwise never freed. */
    public void clear() {
        membership.removeAll(movers);
        membership.removeAll(pickups);
        membership.dropRemoved();
        References.drop(pickups);
        References.drop(movement);
        References.drop(this);
    }

    @Property
    public int agentCount() {
        membership.dropRemoved();
        return agents.size();
    }

    /** In the order of adding. */
    public CrowdAgent agentAt(int index) {
        membership.dropRemoved();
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
        updater.play(dt);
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

    MoverSet group(String name) {
        return membership.group(name);
    }

    /** For searches that reach further than an agent's own list of shapes should. */
    NearShapes wideShapes() {
        if (wideShapes == null) {
            wideShapes = new NearShapes(geometry, 8 * largestAgent);
        }
        return wideShapes;
    }
}
