package dev.steertune.steering.crowd;

import dev.steertune.steering.spi.math.Degrees;

/** Finds the side of a mover on which an agent that backs away from it will not be cornered. */
final class OpenGround {
    private static final double STEP = 15;
    private static final int STEPS = 6;

    /** What a right angle of going round costs, as a share of the wanted room. */
    private static final double TURN_COST = 0.2;

    /** Going round any faster would take the agent closer to the mover. */
    private static final double MOST_TURN = 35;

    private OpenGround() {}

    /** The direction from the mover, in degrees, that has room and is near the agent's own. */
    static double bearingFrom(Mover mover, CrowdAgent agent, double wantedRoom) {
        double dx = agent.x - mover.x;
        double dy = agent.y - mover.y;
        double own = Degrees.atan2((float) dy, (float) dx);
        // It prefers the way round that it is already going.
        int side = dx * agent.vy - dy * agent.vx < 0 ? -1 : 1;
        double best = Double.NEGATIVE_INFINITY;
        double turn = 0;
        for (int i = 0; i <= 2 * STEPS; i++) {
            int steps = (i + 1) / 2;
            double angle = (i % 2 == 1 ? side : -side) * steps * STEP;
            double room = agent.crowd.sensing.castRay(
                    mover.x, mover.y, wantedRoom * Doubles.cos(own + angle), wantedRoom * Doubles.sin(own + angle));
            double merit = room - TURN_COST * steps / STEPS * (i % 2 == 1 ? 1 : 2);
            if (merit > best) {
                best = merit;
                turn = angle;
            }
            if (i == 0 && room == 1) {
                break;
            }
        }
        return own + Doubles.clamp(turn, -MOST_TURN, MOST_TURN);
    }
}
