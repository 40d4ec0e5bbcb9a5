package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.internal.math.FloatMath;

/** Tells an agent that is stuck from one whose behaviours are content where it is. */
final class TargetWish implements Wishes {
    /** The share of its top speed that a wish must ask for. */
    private static final float LEAST_SPEED = 0.2f;

    /** The cosine of the widest angle between a wish and the target. */
    private static final float TOWARDS = 0.7f;

    private float targetX;
    private float targetY;
    private float leastSpeed;
    private boolean found;

    /** Whether any behaviour wants to head for the target. */
    void start(Perception seen, Agent agent) {
        targetX = seen.target().x();
        targetY = seen.target().y();
        leastSpeed = LEAST_SPEED * agent.maxSpeed();
        found = false;
    }

    boolean found() {
        return found;
    }

    @Override
    public void add(float x, float y, float strength, float speed) {
        float lengths = FloatMath.length(x, y) * FloatMath.length(targetX, targetY);
        found = found || (strength > 0 && speed >= leastSpeed && x * targetX + y * targetY > TOWARDS * lengths);
    }

    @Override
    public float fade(float share) {
        return 1 - share;
    }
}
