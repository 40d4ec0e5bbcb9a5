package dev.steertune.steering.crowd;

/**
 * How far outside its next corner an agent aims. If a crowd all aimed at the corner itself, it would pass even a wide
 * door in single file. So each aims one body further out than those on its inner side, as far as the level has room.
 */
final class CornerOffset {
    /** In radii: the width of a lane, and how near a neighbour has to be to count. */
    private static final double WIDTH = 2.5;

    private static final double NEAR = 3.5;
    private static final int MOST_LANES = 5;

    // From the corner to the point that the agent aims at.
    double offsetX;
    double offsetY;

    private double offset;

    void clear() {
        offset = 0;
        offsetX = 0;
        offsetY = 0;
    }

    /** Takes the corner, and the waypoint after it. */
    void update(CrowdAgent agent, double x, double y, double nextX, double nextY) {
        double distance = agent.distanceTo(x, y);
        if (distance == 0) {
            return;
        }
        double turn = (x - agent.x) * (nextY - y) - (y - agent.y) * (nextX - x) < 0 ? -1 : 1;
        double outX = turn * (y - agent.y) / distance;
        double outY = -turn * (x - agent.x) / distance;
        offset = (offset + wantedOffset(agent, outX, outY)) / 2;
        if (offset < agent.radius / 4) {
            clear();
            return;
        }
        PerceptionBuilder sensing = agent.crowd.sensing;
        offset *= sensing.castDisc(x, y, offset * outX, offset * outY, 1.3 * agent.radius);
        if (!agent.crowd.geometry.isClear(agent.x, agent.y, x + offset * outX, y + offset * outY, agent.radius)) {
            offset /= 2;
        }
        offsetX = offset * outX;
        offsetY = offset * outY;
    }

    private static double wantedOffset(CrowdAgent agent, double outX, double outY) {
        MoverSet movers = agent.crowd.movers;
        int found = movers.find(agent.x, agent.y, NEAR * agent.radius);
        double sum = 0;
        int count = 0;
        for (int i = 0; i < found; i++) {
            Mover other = movers.at(movers.found[i]);
            if (other instanceof CrowdAgent && (agent.x - other.x) * outX + (agent.y - other.y) * outY > agent.radius) {
                CrowdAgent mate = (CrowdAgent) other;
                if (mate.wayX * agent.wayX + mate.wayY * agent.wayY > 0) {
                    sum += mate.follower().lane.offset + WIDTH * mate.radius;
                    count++;
                }
            }
        }
        return count == 0 ? 0 : Math.min(sum / count, MOST_LANES * WIDTH * agent.radius);
    }
}
