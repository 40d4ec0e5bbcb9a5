package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;

/**
 * Giving way at a door. Of two agents whose ways meet, the one that is further from the meeting point keeps a gap to
 * the other, and backs off if that one comes nearer. So the first of a crowd always has room, and no arch can form.
 */
final class QueueingConstraint {
    /** Ways whose cosine is below this are opposed, and neither agent is ahead. */
    private static final double OPPOSED = -0.8;

    private final HalfPlanes planes;
    private final double radius;
    private final double gap;
    private final double rate;
    private final double maxChange;

    private double wayX;
    private double wayY;

    QueueingConstraint(Settings settings, HalfPlanes planes) {
        Agent agent = settings.agent();
        this.planes = planes;
        radius = agent.radius();
        gap = settings.number(Safety.QUEUE_GAP);
        rate = 1 / (2.0 * agent.interval() + agent.maxSpeed() / agent.maxAcceleration());
        maxChange = (double) agent.maxAcceleration() * agent.interval();
    }

    /** Adds half-planes on the change of velocity. */
    void addLimits(Perception seen) {
        Subject target = seen.target();
        double distance = gap > 0 && target.isPresent() ? target.distance() : 0;
        if (distance > 0) {
            wayX = target.x() / distance;
            wayY = target.y() / distance;
            addLimitsFor(seen.neighbours(), seen);
            addLimitsFor(seen.strangers(), seen);
        }
    }

    private void addLimitsFor(Discs movers, Perception seen) {
        for (int i = 0; i < movers.count(); i++) {
            double x = movers.x(i);
            double y = movers.y(i);
            double wanted = radius + movers.radius(i) + gap;
            double squared = x * x + y * y;
            if (squared < (wanted + radius) * (wanted + radius) && squared > 0 && isAhead(movers, i)) {
                double distance = Math.sqrt(squared);
                double leaving = (movers.vx(i) * x + movers.vy(i) * y) / distance;
                double approach = (seen.velocity().x * x + seen.velocity().y * y) / distance;
                double limit = (leaving > 0 ? leaving : 0) + rate * (distance - wanted) - approach;
                if (limit < maxChange) {
                    planes.add(x / distance, y / distance, limit);
                }
            }
        }
    }

    /** Along the mean of the two ways, so that never both are. */
    private boolean isAhead(Discs movers, int i) {
        double otherX = movers.wayX(i);
        double otherY = movers.wayY(i);
        if ((otherX == 0 && otherY == 0) || otherX * wayX + otherY * wayY < OPPOSED) {
            return false;
        }
        return movers.x(i) * (wayX + otherX) + movers.y(i) * (wayY + otherY) > 0;
    }
}
