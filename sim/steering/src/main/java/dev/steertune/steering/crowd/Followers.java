package dev.steertune.steering.crowd;

import dev.steertune.steering.spi.math.Degrees;
import java.util.ArrayList;
import java.util.List;

/** What the agents that chase or escort one mover share: a point to plan for, and their places round it. */
final class Followers {
    /** The least seconds between two moves of the planned point, and between two dealings of places. */
    private static final double PERIOD = 0.4;

    // All plan for this one point, so that they share one search.
    double plannedX;
    double plannedY;

    /** How many of a horde stand round it, and when the last one came. */
    int packSize;

    double lastJoin;

    /** The escorts that are near enough to have a place in the ring. */
    final List<EscortTask> ring = new ArrayList<>();

    private final Mover leader;
    private double nextMove;
    private double nextDeal;

    Followers(Mover leader) {
        this.leader = leader;
        plannedX = leader.x;
        plannedY = leader.y;
    }

    void updatePlannedPoint() {
        if (leader.crowd.time >= nextMove && leader.distanceTo(plannedX, plannedY) > leader.radius / 2) {
            nextMove = leader.crowd.time + PERIOD;
            plannedX = leader.x;
            plannedY = leader.y;
        }
    }

    void join(EscortTask escort) {
        ring.add(escort);
        nextDeal = 0;
    }

    void leave(EscortTask escort) {
        ring.remove(ring.indexOf(escort));
        nextDeal = 0;
    }

    /**
     * Spaces the escorts in their present order round the leader.
     *
     * @param spacing the degrees between two in a fan behind the leader. If that goes all round, they form an even ring,
     *     turned so that they have the least way to go
     */
    void dealPlaces(double spacing) {
        if (leader.crowd.time < nextDeal) {
            return;
        }
        nextDeal = leader.crowd.time + PERIOD;
        int count = ring.size();
        double behind = Degrees.atan2((float) -leader.headingY, (float) -leader.headingX);
        for (int i = 0; i < count; i++) {
            EscortTask escort = ring.get(i);
            double bearing = Degrees.atan2((float) (escort.agent.y - leader.y), (float) (escort.agent.x - leader.x));
            escort.place = behind + Degrees.wrap((float) (bearing - behind));
            int at = i;
            while (at > 0 && ring.get(at - 1).place > escort.place) {
                ring.set(at, ring.get(at - 1));
                at--;
            }
            ring.set(at, escort);
        }
        double sumX = 0;
        double sumY = 0;
        for (int i = 0; i < count; i++) {
            sumX += Doubles.cos(ring.get(i).place - 360.0 * i / count);
            sumY += Doubles.sin(ring.get(i).place - 360.0 * i / count);
        }
        double step = Math.min(spacing, 360.0 / count);
        double first = step < spacing ? Degrees.atan2((float) sumY, (float) sumX) : behind - step * (count - 1) / 2;
        for (int i = 0; i < count; i++) {
            ring.get(i).place = first + step * i;
        }
    }
}
