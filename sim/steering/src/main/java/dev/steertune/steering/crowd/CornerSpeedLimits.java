package dev.steertune.steering.crowd;

/** The speeds at which an agent can make the turns ahead of it. */
final class CornerSpeedLimits {
    private CornerSpeedLimits() {}

    /**
     * The highest speed now from which it can slow for a corner and swing no wider than allowed.
     *
     * @param distance how far it is to where the turn begins
     * @param inX with inY, the leg that leads to the corner; likewise out
     */
    static double speedBefore(
            CrowdAgent agent, double distance, double inX, double inY, double outX, double outY, double swing) {
        double lengths = Math.sqrt((inX * inX + inY * inY) * (outX * outX + outY * outY));
        double bend = lengths > 0 ? 1 - (inX * outX + inY * outY) / lengths : 0;
        if (bend <= 1e-6) {
            return Double.POSITIVE_INFINITY;
        }
        // An arc of radius r through this turn ends r (1 - cos) to the side of the next leg.
        return agent.type.approachSpeed(distance, agent.locomotion.speedOnCircle(swing / bend));
    }

    /** The highest speed at which it can still turn to within the tolerance of a point, and so will not circle it. */
    static double speedToHit(CrowdAgent agent, double x, double y, double tolerance) {
        double dx = x - agent.x;
        double dy = y - agent.y;
        double squared = dx * dx + dy * dy;
        boolean behind = dx * agent.headingX + dy * agent.headingY < 0;
        double aside = behind ? Math.sqrt(squared) : Math.abs(dy * agent.headingX - dx * agent.headingY);
        double aim = tolerance / 2;
        return aside > aim
                ? agent.locomotion.speedOnCircle((squared - aim * aim) / (2 * (aside - aim)))
                : Double.POSITIVE_INFINITY;
    }
}
