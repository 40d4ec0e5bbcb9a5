package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.spi.math.Degrees;
import org.jspecify.annotations.Nullable;

/**
 * Keeps within a band of distances from a leader, or in a slot of its formation. Escorts fan out behind a leader that
 * moves, form an even ring round one that stands, and back away over open ground from one that comes too near.
 */
final class EscortTask extends AgentTask {
    /** The share of the agent's top speed below which the leader counts as standing. */
    private static final double SLOW = 0.15;

    /** It goes round the leader by at most this angle at a time, so that it keeps its distance on the way. */
    private static final double MOST_TURN = 40;

    /** Between the centres of two escorts that walk side by side, in radii. */
    private static final double SPACING = 4;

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
        setBand(0, Doubles.length(slotAhead, slotLeft) + 4 * agent.radius);
        slotted = true;
        ahead = slotAhead;
        left = slotLeft;
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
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
        if (agent.plans() && !agent.follower().hasClearWayTo(target, agent.radius + target.radius)) {
            end();
            pursue(target, seen, intent);
            return;
        }
        agent.state = apart >= minDistance && apart <= distance ? TaskState.ARRIVED : TaskState.MOVING;
        if (slotted) {
            end();
            keepSlot(target, apart, seen, intent);
        } else if (agent.followsLeader && minDistance == 0) {
            target.show(seen.leader(), agent);
        } else if (minDistance > 0 && isComingFor(target, apart)) {
            end();
            backAway(target, apart, seen, intent);
        } else {
            keepBand(target, apart, seen, intent);
        }
    }

    /** Where a wall is in the way of the slot, as at a door, it falls in behind the leader at the same distance. */
    private void keepSlot(Mover target, double apart, Perception seen, TaskRequest intent) {
        double x = target.x + ahead * target.headingX - left * target.headingY;
        double y = target.y + ahead * target.headingY + left * target.headingX;
        if (isOpen(target, x, y)) {
            moveWith(x, y, target.vx, target.vy, seen, intent);
            agent.state = agent.distanceTo(x, y) <= 3 * agent.radius ? TaskState.ARRIVED : TaskState.MOVING;
        } else {
            trail(target, apart, Doubles.length(ahead, left), seen, intent);
        }
    }

    private void keepBand(Mover target, double apart, Perception seen, TaskRequest intent) {
        boolean standing = Doubles.length(target.vx, target.vy) < SLOW * type.maxSpeed;
        double inner = minDistance > 0 ? (minDistance + distance) / 2 : (standing ? 0.75 : 0.6) * distance;
        double wanted = Math.max(inner, Math.min(distance, 1.5 * agent.radius + target.radius));
        Followers followers = target.followers();
        if (ring != followers) {
            end();
            if ((followers.ring.size() + 1) * 2.2 * agent.radius <= 2 * Math.PI * wanted
                    && apart <= distance + 12 * type.reach) {
                ring = followers;
                followers.join(this);
            }
        }
        if (ring != null && followers.ring.size() > 1) {
            followers.dealPlaces(standing ? 360 : SPACING * agent.radius / wanted / Doubles.RADIANS_PER_DEGREE);
            double own = Degrees.atan2((float) (agent.y - target.y), (float) (agent.x - target.x));
            double most = apart > 2 * wanted ? 2 * MOST_TURN : MOST_TURN;
            double bearing = own + Doubles.clamp(Degrees.wrap((float) (place - own)), -most, most);
            double x = target.x + wanted * Doubles.cos(bearing);
            double y = target.y + wanted * Doubles.sin(bearing);
            if (isOpen(target, x, y)) {
                moveWith(x, y, target.vx, target.vy, seen, intent);
                return;
            }
        }
        trail(target, apart, wanted, seen, intent);
    }

    /** Whether a place is on the leader's side of every wall, and the agent can go straight there and on with the leader. */
    private boolean isOpen(Mover target, double x, double y) {
        LevelGeometry geometry = agent.crowd.geometry;
        double lead = 4 * type.reach / type.maxSpeed;
        return geometry.isClear(target.x, target.y, x, y, agent.radius)
                && geometry.isClear(agent.x, agent.y, x, y, agent.radius)
                && geometry.isClear(x, y, x + lead * target.vx, y + lead * target.vy, 1.3 * agent.radius);
    }

    /** Keeps its distance on the side where it is. Matching only the leader's motion along that line makes it fall in behind. */
    private void trail(Mover target, double apart, double wanted, Perception seen, TaskRequest intent) {
        double outX = apart > 0 ? (agent.x - target.x) / apart : 1;
        double outY = apart > 0 ? (agent.y - target.y) / apart : 0;
        double range = wanted;
        if (apart < wanted) {
            // A wall may leave less room on this side than it wants.
            double back = wanted - apart;
            range = apart
                    + back
                            * agent.crowd.sensing.castDisc(
                                    agent.x, agent.y, back * outX, back * outY, 1.3 * agent.radius);
        }
        double closing = target.vx * outX + target.vy * outY;
        moveWith(target.x + range * outX, target.y + range * outY, closing * outX, closing * outY, seen, intent);
    }

    private boolean isComingFor(Mover target, double apart) {
        double speed = Doubles.length(target.vx, target.vy);
        double closing = target.vx * (agent.x - target.x) + target.vy * (agent.y - target.y);
        return apart <= distance && speed >= SLOW * type.maxSpeed && closing > 0.5 * speed * apart;
    }

    private void backAway(Mover target, double apart, Perception seen, TaskRequest intent) {
        double wanted = (minDistance + distance) / 2;
        double outX = (agent.x - target.x) / apart;
        double outY = (agent.y - target.y) / apart;
        double angle = RetreatDirection.angle(agent, target, wanted);
        double across = type.maxSpeed * Doubles.sin(angle);
        double needed = target.vx * outX + target.vy * outY + (wanted - apart) * type.maxSpeed / (2 * type.reach);
        double away = Math.min(needed, type.maxSpeed * Doubles.cos(angle));
        moveWith(agent.x, agent.y, away * outX - across * outY, away * outY + across * outX, seen, intent);
    }

    /** Matches the velocity of a moving place, and closes in on it. */
    private void moveWith(double x, double y, double placeVx, double placeVy, Perception seen, TaskRequest intent) {
        double away = agent.distanceTo(x, y);
        double slack = (agent.locomotion.turnsOnTheSpot() ? 0.25 : 2) * agent.radius;
        // Gentler than braking allows, because the place moves with every twitch of the leader.
        double closing =
                Math.min(type.approachSpeed(away - slack, 0), (away - slack) * type.maxSpeed / (2 * type.reach));
        double share = away > slack ? closing / away : 0;
        double vx = placeVx + share * (x - agent.x);
        double vy = placeVy + share * (y - agent.y);
        double speed = Doubles.length(vx, vy);
        boolean near = away <= (agent.locomotion.turnsOnTheSpot() ? 3 * agent.radius : slack);
        if (speed == 0 || (near && Doubles.length(placeVx, placeVy) < SLOW * type.maxSpeed)) {
            intent.moveDirectly(vx, vy);
        } else {
            double lead = Math.max(away, type.reach) / speed;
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
