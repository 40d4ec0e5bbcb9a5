package dev.steertune.steering.crowd;

import dev.steertune.steering.spi.math.Degrees;

/**
 * Keeps an agent that backs away from a pursuer out of corners. Running at an angle to the line between them takes it
 * round a circle, so it tries a few angles and takes the one after which it can circle for longest.
 */
final class RetreatDirection {
    /** The angles to try on each side, as shares of the widest at which it still keeps its distance. */
    private static final double[] ANGLES = {0, 0.5, 1, 1.4, 1.9};

    /** What each of those costs, as a share of the way's length. The last two let the pursuer gain. */
    private static final double[] COSTS = {0, 0.01, 0.02, 0.25, 0.5};

    /** What it costs to change the way round that it is going. */
    private static final double REVERSAL = 0.2;

    /** A way has this many pieces, each of half the distance that it keeps. It tries an angle for the first few. */
    private static final int PIECES = 12;

    private static final int FIRST_PIECES = 2;

    private RetreatDirection() {}

    /** The direction in which to run at full speed, in degrees from straight away. */
    static double angle(CrowdAgent agent, Mover pursuer, double distance) {
        if (clearShare(agent, pursuer, distance, 0, 0) > 0.6) {
            return 0;
        }
        double best = 0;
        double ratio = Doubles.clamp(Doubles.length(pursuer.vx, pursuer.vy) / agent.type.maxSpeed, 0.5, 0.85);
        double widest = 90 - Degrees.asin((float) ratio);
        int going = (agent.x - pursuer.x) * agent.vy - (agent.y - pursuer.y) * agent.vx < 0 ? -1 : 1;
        double chosen = 0;
        for (int i = 0; i < 2 * ANGLES.length; i++) {
            double circling = (i % 2 == 0 ? going : -going) * widest;
            double angle = circling * ANGLES[i / 2];
            double cost = COSTS[i / 2] + (i % 2) * REVERSAL;
            double merit = 1 - cost > best ? clearShare(agent, pursuer, distance, angle, circling) - cost : 0;
            if (merit > best) {
                best = merit;
                chosen = angle;
            }
        }
        return chosen;
    }

    private static double clearShare(CrowdAgent agent, Mover pursuer, double distance, double first, double then) {
        double away = Degrees.atan2((float) (agent.y - pursuer.y), (float) (agent.x - pursuer.x));
        double x = agent.x;
        double y = agent.y;
        for (int i = 0; i < PIECES; i++) {
            double angle = i < FIRST_PIECES ? first : then;
            double bend = Doubles.sin(angle) / 2 / Doubles.RADIANS_PER_DEGREE;
            double moveX = distance / 2 * Doubles.cos(away + angle + bend / 2);
            double moveY = distance / 2 * Doubles.sin(away + angle + bend / 2);
            away += bend;
            double share = agent.crowd.sensing.castDisc(x, y, moveX, moveY, 2 * agent.radius);
            if (share < 1) {
                return (i + share) / PIECES;
            }
            x += moveX;
            y += moveY;
        }
        return 1;
    }
}
