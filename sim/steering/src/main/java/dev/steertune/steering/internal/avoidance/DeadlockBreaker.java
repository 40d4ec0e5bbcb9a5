package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.spi.math.Degrees;

/**
 * Breaks the symmetry of a deadlock. While movers hold an agent up, the target that its combiner is shown turns further
 * and further to its own hand. All turn the same way, so a knot of agents starts to rotate and comes apart.
 */
public final class DeadlockBreaker {
    /** The cosine of the widest bearing from the target at which a mover is in the way. */
    private static final double IN_THE_WAY = 0.3;

    /** One whose way has a greater cosine with the agent's is not in the way: the agent queues behind it. */
    private static final double SAME_WAY = 0.8;

    /** Above this the path is hidden too, or a behaviour that follows it would ignore the turn. */
    private static final double OFF_PATH = 0.3;

    /** Below this, what is left of it is dropped, so that a free agent steers exactly as its combiner says. */
    private static final double FORGOTTEN = 0.01;

    private final double radius;
    private final double near;
    private final double slow;
    private final double rate;
    private final double widestTurn;
    private final double yieldingPatience;

    // From 0 to 1: how long it has been slow, and how long that was behind a mover.
    private double stalled;
    private double blocked;

    private boolean sidesteps = true;
    private boolean turned;
    private float targetX;
    private float targetY;

    public DeadlockBreaker(Settings settings) {
        Agent agent = settings.agent();
        radius = agent.radius();
        near = 2 * agent.reach();
        slow = settings.number(Safety.HEADWAY) * agent.maxSpeed();
        rate = agent.interval() / ((double) settings.number(Safety.PATIENCE) + agent.interval());
        widestTurn = agent.hand() * settings.number(Safety.SIDESTEP);
        yieldingPatience =
                settings.flag(Safety.RIGHT_OF_WAY) ? settings.number(Safety.PATIENCE) : Double.POSITIVE_INFINITY;
    }

    /** In seconds; infinite for an agent that never gives up its right of way. */
    public double yieldingPatience() {
        return yieldingPatience;
    }

    public double stalled() {
        return stalled;
    }

    public void allowSidestep(boolean allowed) {
        sidesteps = allowed;
    }

    public void reset() {
        stalled = 0;
        blocked = 0;
    }

    /** Call {@link #restoreTarget} once the combiner has steered. */
    public void turnTarget(Perception seen) {
        Subject target = seen.target();
        targetX = target.x();
        targetY = target.y();
        double distance = target.isPresent() ? target.distance() : 0;
        double headway = seen.velocity().x * targetX + seen.velocity().y * targetY;
        boolean isSlow = headway < slow * distance && distance > 0;
        stalled = approach(stalled, isSlow);
        blocked = approach(
                blocked,
                sidesteps
                        && isSlow
                        && (isInTheWay(seen.neighbours(), distance) || isInTheWay(seen.strangers(), distance)));
        turned = blocked > 0 && distance > 0;
        if (turned) {
            float angle = (float) (blocked * widestTurn);
            float cos = Degrees.cos(angle);
            float sin = Degrees.sin(angle);
            target.set(targetX * cos - targetY * sin, targetX * sin + targetY * cos, target.vx(), target.vy());
            seen.path().setHidden(blocked > OFF_PATH);
        }
    }

    public void restoreTarget(Perception seen) {
        if (turned) {
            Subject target = seen.target();
            target.set(targetX, targetY, target.vx(), target.vy());
            seen.path().setHidden(false);
        }
    }

    private double approach(double level, boolean rises) {
        return rises ? level + rate * (1 - level) : level < FORGOTTEN ? 0 : level - rate * level;
    }

    private boolean isInTheWay(Discs movers, double distance) {
        for (int i = 0; i < movers.count(); i++) {
            double x = movers.x(i);
            double y = movers.y(i);
            double squared = x * x + y * y;
            double within = radius + near + movers.radius(i);
            double ahead = (x * targetX + y * targetY) / distance;
            if (squared < within * within
                    && ahead > 0
                    && movers.wayX(i) * targetX + movers.wayY(i) * targetY < SAME_WAY * distance
                    && ahead < distance
                    && ahead * ahead > IN_THE_WAY * IN_THE_WAY * squared) {
                return true;
            }
        }
        return false;
    }
}
