package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Exported;

/**
 * What an agent knows when it decides. Places are relative to the agent, along the world's axes.
 *
 * <pre>{@code
 * seen.clear();
 * seen.velocity().set(vx, vy);
 * seen.heading().set(facingX, facingY);
 * seen.target().set((float) (goalX - x), (float) (goalY - y));
 * seen.obstacles().add((float) (rockX - x), (float) (rockY - y), rockRadius);
 * }</pre>
 *
 * Add what lies within {@link Controller#range}; more changes nothing but the cost. One instance can serve every agent
 * on a thread in turn.
 */
@Exported
public final class Perception {
    private final Vector2 velocity = new Vector2();
    private final Vector2 heading = new Vector2().set(1, 0);
    private final Subject target = new Subject();
    private final Subject threat = new Subject();
    private final Subject leader = new Subject();
    private final Waypoints path = new Waypoints();
    private final Discs obstacles = new Discs(false);
    private final Walls walls = new Walls();
    private final Discs neighbours = new Discs(true);
    private final Discs strangers = new Discs(false);
    private final Discs pickups = new Discs(false);

    /** Forgets everything but the agent's own velocity and heading. */
    public void clear() {
        target.clear();
        threat.clear();
        leader.clear();
        path.clear();
        obstacles.clear();
        walls.clear();
        neighbours.clear();
        strangers.clear();
        pickups.clear();
    }

    public Vector2 velocity() {
        return velocity;
    }

    /** The unit vector that the agent faces along: that of its velocity, and the last one while it rests. */
    public Vector2 heading() {
        return heading;
    }

    /** Where the agent is going: its waypoint, goal or prey. */
    public Subject target() {
        return target;
    }

    /** What it flees, evades or hides from. */
    public Subject threat() {
        return threat;
    }

    /** Whom it follows or shields. */
    public Subject leader() {
        return leader;
    }

    public Waypoints path() {
        return path;
    }

    /** Round obstacles that stand still. */
    public Discs obstacles() {
        return obstacles;
    }

    public Walls walls() {
        return walls;
    }

    /** The agents of its own group, with whom it flocks. */
    public Discs neighbours() {
        return neighbours;
    }

    /** Every other moving thing to keep clear of: other groups' agents, and moving obstacles. Not its prey. */
    public Discs strangers() {
        return strangers;
    }

    public Discs pickups() {
        return pickups;
    }
}
