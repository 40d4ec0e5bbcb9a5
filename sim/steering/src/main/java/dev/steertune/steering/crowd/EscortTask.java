package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.spi.math.Degrees;
import org.jspecify.annotations.Nullable;

/**
 * Keeps within a band of distances from a leader, or in a slot of its formation. It follows a leader that moves, backs
 * away over open ground from one that comes too near, and with other escorts forms an even ring round one that stands.
 */
final class EscortTask extends AgentTask {
    /** The share of the agent's top speed below which the leader counts as standing. */
    private static final double SLOW = 0.15;

    /** It goes round the leader by at most this angle at a time, so that it keeps its distance on the way. */
    private static final double MOST_TURN = 40;

    final MoverSelector leader = new MoverSelector();

    /** Its direction from the leader in the ring, in degrees. */
    double place;

    private double minDistance;
    private double distance;
    private boolean slotted;
    private double ahead;
    private double left;
    private @Nullable Followers ring;

    EscortTask(CrowdAgent agent) {
        super(agent);
    }

    void setBand(double least, double most) {
        minDistance = least;
        distance = most;
        slotted = false;
    }

    void setSlot(double slotAhead, double slotLeft) {
        setBand(0, Doubles.length(slotAhead, slotLeft) + agent.radius);
        slotted = true;
        ahead = slotAhead;
        left = slotLeft;
    }

    @Override
    void brief(Perception seen, Intent intent) {
        Mover target = leader.select(agent);
        if (target == null) {
            end();
            idle(intent);
            return;
        }
        agent.subject = target;
        intent.makesWay = false;
        intent.tolerance = agent.radius;
        double apart = agent.distanceTo(target.x, target.y);
        boolean inPlace = apart >= minDistance && apart <= distance;
        if (agent.plans() && !agent.follower().hasClearWayTo(target, agent.radius + target.radius)) {
            end();
            pursue(target, seen, intent);
            return;
        }
        if (agent.followsLeader && !slotted && minDistance == 0) {
            target.show(seen.leader(), agent);
        } else if (slotted && keepSlot(target, seen, intent)) {
            return;
        } else {
            keepBand(target, apart, seen, intent);
        }
        agent.state = inPlace ? TaskState.ARRIVED : TaskState.MOVING;
    }

    /** False where a wall is in the way of the slot, as at a door; it then falls in behind. */
    private boolean keepSlot(Mover target, Perception seen, Intent intent) {
        double x = target.x + ahead * target.headingX - left * target.headingY;
        double y = target.y + ahead * target.headingY + left * target.headingX;
        LevelGeometry geometry = agent.crowd.geometry;
        if (!geometry.isClear(target.x, target.y, x, y, 1.2 * agent.radius)
                || !geometry.isClear(agent.x, agent.y, x, y, agent.radius)) {
            return false;
        }
        moveWith(x, y, target.vx, target.vy, seen, intent);
        agent.state = agent.distanceTo(x, y) <= 2 * agent.radius ? TaskState.ARRIVED : TaskState.MOVING;
        return true;
    }

    private void keepBand(Mover target, double apart, Perception seen, Intent intent) {
        double closest = Math.min(distance, 1.5 * agent.radius + target.radius);
        double wanted = Math.max(closest, minDistance > 0 ? (minDistance + distance) / 2 : 0.75 * distance);
        double bearing = Degrees.atan2((float) (agent.y - target.y), (float) (agent.x - target.x));
        boolean standing = Doubles.length(target.vx, target.vy) < SLOW * type.maxSpeed;
        if (standing && !slotted) {
            bearing = bearingInRing(target, apart, wanted, bearing);
        } else {
            end();
        }
        double outX = Doubles.cos(bearing);
        double outY = Doubles.sin(bearing);
        double closing = target.vx * outX + target.vy * outY;
        if (!standing && closing > 0 && minDistance > 0) {
            bearing = OpenGround.bearingFrom(target, agent, 2.2 * wanted);
            outX = Doubles.cos(bearing);
            outY = Doubles.sin(bearing);
        }
        // A wall may leave less room on this side than it wants.
        double reach = wanted + 1.3 * agent.radius;
        double room = reach * agent.crowd.sensing.castRay(target.x, target.y, reach * outX, reach * outY);
        double range = Math.max(closest, room - 1.3 * agent.radius);
        // Matching only the leader's motion towards or away from it lets it fall in behind one that passes by.
        double vx = standing ? target.vx : closing * outX;
        double vy = standing ? target.vy : closing * outY;
        moveWith(target.x + range * outX, target.y + range * outY, vx, vy, seen, intent);
    }

    /** Its own bearing if it is far off, the ring is full, or a wall stands in its place. */
    private double bearingInRing(Mover target, double apart, double wanted, double own) {
        Followers followers = target.followers();
        if (ring != followers) {
            end();
            boolean hasRoom = (followers.ring.size() + 1) * 2.2 * agent.radius <= 2 * Math.PI * wanted;
            if (!hasRoom || apart > distance + 12 * type.reach) {
                return own;
            }
            ring = followers;
            followers.join(this);
        }
        followers.dealPlaces();
        double x = target.x + wanted * Doubles.cos(place);
        double y = target.y + wanted * Doubles.sin(place);
        if (!agent.crowd.geometry.isClear(target.x, target.y, x, y, agent.radius)) {
            return own;
        }
        double most = apart > 2 * wanted ? 2 * MOST_TURN : MOST_TURN;
        return own + Doubles.clamp(Degrees.wrap((float) (place - own)), -most, most);
    }

    /** Matches the velocity of a moving place, and closes in on it. */
    private void moveWith(double x, double y, double placeVx, double placeVy, Perception seen, Intent intent) {
        double away = agent.distanceTo(x, y);
        double slack = (agent.locomotion.turnsOnTheSpot() ? 0.25 : 2) * agent.radius;
        // Gentler than braking allows, because the place moves with every twitch of the leader.
        double closing = Math.min(type.approachSpeed(away - slack, 0), (away - slack) * type.maxSpeed / type.reach);
        double share = away > slack ? closing / away : 0;
        double vx = placeVx + share * (x - agent.x);
        double vy = placeVy + share * (y - agent.y);
        double speed = Doubles.length(vx, vy);
        boolean near = away <= (agent.locomotion.turnsOnTheSpot() ? 3 * agent.radius : slack);
        if (speed == 0 || (near && Doubles.length(placeVx, placeVy) < SLOW * type.maxSpeed)) {
            intent.moveDirectly(vx, vy);
        } else {
            double lead = Math.max(away, 2 * type.reach) / speed;
            seen.target().set((float) (vx * lead), (float) (vy * lead));
            intent.limitSpeed(speed);
        }
    }

    @Override
    void end() {
        if (ring != null) {
            ring.leave(this);
            ring = null;
        }
    }
}
