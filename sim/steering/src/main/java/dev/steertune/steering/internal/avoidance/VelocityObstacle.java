package dev.steertune.steering.internal.avoidance;

/**
 * The relative velocities that hit a disc within a horizon: a cone whose tip is cut off by an arc. This finds the point
 * of its boundary that is nearest to the present relative velocity.
 */
final class VelocityObstacle {
    // The boundary's unit normal there, pointing into the obstacle.
    double normalX;
    double normalY;

    /** How much the relative velocity may grow along the normal; negative on a collision course. */
    double slack;

    private final double horizon;
    private final double partingTime;
    private final double hand;

    /**
     * @param partingTime the seconds in which two that overlap are to part
     * @param hand the side on which to pass a disc that is dead ahead, +1 for the left
     */
    VelocityObstacle(double horizon, double partingTime, double hand) {
        this.horizon = horizon;
        this.partingTime = partingTime;
        this.hand = hand;
    }

    /** Takes the disc's place, the distance between the centres at contact, and the agent's velocity less the disc's. */
    void find(double x, double y, double touching, double vx, double vy) {
        double squared = x * x + y * y;
        double legSquared = squared - touching * touching;
        double time = legSquared > 0 ? horizon : partingTime;
        double toCentreX = x / time - vx;
        double toCentreY = y / time - vy;
        double toCentreSquared = toCentreX * toCentreX + toCentreY * toCentreY;
        double ahead = toCentreX * x + toCentreY * y;
        if (legSquared <= 0 || (ahead > 0 && ahead * ahead > touching * touching * toCentreSquared)) {
            double distance = Math.sqrt(toCentreSquared);
            normalX = distance > 0 ? toCentreX / distance : 1;
            normalY = distance > 0 ? toCentreY / distance : 0;
            slack = distance - touching / time;
            return;
        }
        double aside = x * vy - y * vx;
        double side = aside > 0 ? 1 : aside < 0 ? -1 : hand;
        double leg = side * Math.sqrt(legSquared);
        normalX = (x * touching + y * leg) / squared;
        normalY = (y * touching - x * leg) / squared;
        slack = -(normalX * vx + normalY * vy);
    }
}
