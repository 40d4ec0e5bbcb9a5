package dev.steertune.steering.crowd;

import dev.steertune.steering.internal.navigation.PathBuffer;

/**
 * The circle on which an agent rounds its next corner. If a crowd all aimed at the corner itself, it would pass even a
 * wide door in single file. So each keeps one body further out than those on its inner side, as far as the level has room.
 */
final class CornerLane {
    /** In radii: the width of a lane, and how near a neighbour has to be to count. */
    private static final double WIDTH = 2.5;

    private static final double NEAR = 3.5;
    private static final double MOST_LANES = 5;

    /** The sine of the widest angle by which it aims off the corner. Below 1, so that it always gets nearer. */
    private static final double WIDEST_AIM = 0.95;

    /** From the corner to the lane; 0 for the innermost. */
    double radius;

    // From the agent to the point that it aims at.
    double aimX;
    double aimY;

    /** 1 for a left turn, -1 for a right one. */
    private double turn;

    // The corner for which the room was measured.
    private double cornerX = Double.NaN;
    private double cornerY;
    private double room;

    /** Chooses the lane round a point of the path that is neither its first nor its last. */
    void choose(CrowdAgent agent, PathBuffer path, int corner) {
        double x = path.x(corner);
        double y = path.y(corner);
        double inX = x - path.x(corner - 1);
        double inY = y - path.y(corner - 1);
        double outX = path.x(corner + 1) - x;
        double outY = path.y(corner + 1) - y;
        double side = inX * outY - inY * outX < 0 ? -1 : 1;
        radius = side == turn ? radius : 0;
        turn = side;
        aimAt(agent, x, y);
        double wanted = wantedRadius(agent);
        radius = wanted < 0 ? 0 : (radius + wanted) / 2;
        if (radius < agent.radius / 4) {
            radius = 0;
            return;
        }
        if (x != cornerX || y != cornerY) {
            cornerX = x;
            cornerY = y;
            double in = Doubles.length(inX, inY);
            double out = Doubles.length(outX, outY);
            room = Math.min(roomBeside(agent, inX, inY), roomBeside(agent, outX, outY));
            room = Math.min(room, roomBeside(agent, inX * out + outX * in, inY * out + outY * in));
        }
        radius = Math.min(radius, room);
        aimAt(agent, x, y);
        if (!agent.crowd.geometry.isClear(
                agent.x, agent.y, agent.x + 0.8 * aimX, agent.y + 0.8 * aimY, agent.radius / 2)) {
            radius /= 2;
        }
    }

    void clear() {
        radius = 0;
        turn = 0;
    }

    /** Aims along the tangent to the lane. */
    void aimAt(CrowdAgent agent, double x, double y) {
        double dx = x - agent.x;
        double dy = y - agent.y;
        double sin = radius > 0 ? Math.min(WIDEST_AIM, radius / Doubles.length(dx, dy)) : 0;
        double cos = Math.sqrt(1 - sin * sin);
        aimX = dx * cos + turn * dy * sin;
        aimY = dy * cos - turn * dx * sin;
    }

    /** How far a body can go from the corner, square to a direction and on the outer side of the turn. */
    private double roomBeside(CrowdAgent agent, double x, double y) {
        double most = MOST_LANES * WIDTH * agent.radius;
        double length = Doubles.length(x, y);
        double scale = length > 0 ? turn * most / length : 0;
        return most * agent.crowd.sensing.castDisc(cornerX, cornerY, scale * y, -scale * x, 1.1 * agent.radius);
    }

    /** One lane outside those on its inner side; -1 where others come to the same door round its far side. */
    private double wantedRadius(CrowdAgent agent) {
        MoverSet movers = agent.crowd.movers;
        int found = movers.find(agent.x, agent.y, NEAR * agent.radius);
        double inside = agent.radius * Doubles.length(aimX, aimY);
        double sum = 0;
        int count = 0;
        for (int i = 0; i < found; i++) {
            Mover other = movers.at(movers.found[i]);
            if (other != agent && agent.follower().mergesWith(other)) {
                CornerLane theirs = ((CrowdAgent) other).follower().lane;
                double dx = other.x - agent.x;
                double dy = other.y - agent.y;
                if (theirs.turn == -turn || (theirs.turn == 0 && dx * aimX + dy * aimY < 0)) {
                    return -1;
                }
                if (theirs.turn == turn && turn * (dy * aimX - dx * aimY) > inside) {
                    sum += theirs.radius + WIDTH * other.radius;
                    count++;
                }
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
