package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Internal;

/** The facts of an agent that all its behaviours share: its body, and how quickly and how often it responds. */
public final class Agent {
    private final float radius;
    private final float maxSpeed;
    private final float maxAcceleration;
    private final float reach;
    private final float interval;
    private final float responseRate;
    private final float hand;
    private final boolean filtered;

    Agent(Body body, double interval, double responseTime, float hand, boolean filtered) {
        this.radius = (float) body.radius();
        this.maxSpeed = (float) body.maxSpeed();
        this.maxAcceleration = (float) body.maxAcceleration();
        this.reach = (float) body.reach();
        this.interval = (float) interval;
        // Correcting more than the whole error between two decisions would make the agent shake.
        this.responseRate = (float) (1 / Math.max(responseTime, interval));
        this.hand = hand;
        this.filtered = filtered;
    }

    public float radius() {
        return radius;
    }

    public float maxSpeed() {
        return maxSpeed;
    }

    public float maxAcceleration() {
        return maxAcceleration;
    }

    /** See {@link Body#reach}. */
    public float reach() {
        return reach;
    }

    /** The seconds between two decisions. */
    public float interval() {
        return interval;
    }

    /** The turn that it makes when both sides are as good: +1 for anticlockwise, -1 for clockwise. */
    public float hand() {
        return hand;
    }

    /**
     * Whether its controller has a safety filter. One without it has to steer as it did before there was a filter.
     *
     * @hidden
     */
    @Internal
    public boolean isFiltered() {
        return filtered;
    }

    /** Turns a desired velocity, in place, into the acceleration {@code (desired - v) / responseTime}, limited. */
    public void accelerateTo(Vector2 desired, Perception seen) {
        desired.add(-seen.velocity().x, -seen.velocity().y).scale(responseRate).limit(maxAcceleration);
    }
}
