package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Walls;

/**
 * The line between an obstacle and the agent's course that leaves the course most room. What stays on the agent's side
 * of it is safe. For a course that already hits the obstacle, it is the tangent at the obstacle's nearest point.
 */
final class SeparatingLine {
    // The unit normal, towards the obstacle.
    double normalX;
    double normalY;

    /** How far the agent can move along the normal before it touches the line. */
    double gap;

    private double courseX;
    private double courseY;
    private double perSquare;
    private double leastSquared;

    /** The course is the segment from the agent to this point. */
    void setCourse(double x, double y) {
        courseX = x;
        courseY = y;
        double squared = x * x + y * y;
        perSquare = squared > 0 ? 1 / squared : 0;
    }

    /** Whether a point is nearer to the course than a distance. */
    boolean passesWithin(double x, double y, double distance) {
        double share = clamp((x * courseX + y * courseY) * perSquare);
        double dx = x - share * courseX;
        double dy = y - share * courseY;
        return dx * dx + dy * dy < distance * distance;
    }

    /** @param touching the distance between the centres at contact */
    void findForDisc(double x, double y, double touching) {
        leastSquared = Double.POSITIVE_INFINITY;
        offerPoint(x, y);
        if (leastSquared <= touching * touching) {
            normalX = x;
            normalY = y;
        }
        normalize();
        gap = normalX * x + normalY * y - touching;
    }

    /** False, with nothing found, if the wall's gap to the agent is more than the range. */
    boolean findForWall(Walls walls, int i, double radius, double range) {
        double fromX = walls.fromX(i);
        double fromY = walls.fromY(i);
        double alongX = walls.toX(i) - fromX;
        double alongY = walls.toY(i) - fromY;
        double squared = alongX * alongX + alongY * alongY;
        double perWallSquare = squared > 0 ? 1 / squared : 0;
        double share = clamp(-(fromX * alongX + fromY * alongY) * perWallSquare);
        double nearX = fromX + share * alongX;
        double nearY = fromY + share * alongY;
        if (nearX * nearX + nearY * nearY > (range + radius) * (range + radius)) {
            return false;
        }
        leastSquared = Double.POSITIVE_INFINITY;
        offer(nearX, nearY);
        share = clamp(((courseX - fromX) * alongX + (courseY - fromY) * alongY) * perWallSquare);
        offer(fromX + share * alongX - courseX, fromY + share * alongY - courseY);
        offerPoint(fromX, fromY);
        offerPoint(fromX + alongX, fromY + alongY);
        normalize();
        double slope = normalX * alongX + normalY * alongY;
        gap = normalX * fromX + normalY * fromY + (slope < 0 ? slope : 0) - radius;
        if (gap <= 0 || gap <= normalX * courseX + normalY * courseY) {
            normalX = nearX;
            normalY = nearY;
            normalize();
            gap = normalX * nearX + normalY * nearY - radius;
        }
        return true;
    }

    private void offerPoint(double x, double y) {
        double share = clamp((x * courseX + y * courseY) * perSquare);
        offer(x - share * courseX, y - share * courseY);
    }

    /** Keeps the shortest vector from the course to the obstacle. */
    private void offer(double x, double y) {
        if (x * x + y * y < leastSquared) {
            leastSquared = x * x + y * y;
            normalX = x;
            normalY = y;
        }
    }

    private void normalize() {
        double length = Math.sqrt(normalX * normalX + normalY * normalY);
        normalX = length > 0 ? normalX / length : 1;
        normalY = length > 0 ? normalY / length : 0;
    }

    private static double clamp(double share) {
        return share < 0 ? 0 : share > 1 ? 1 : share;
    }
}
