package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on a mover as one of a horde. Few can touch it, so an agent that comes up to the pack goes round it to a
 * place as near as there is, and has then arrived too. It stands there, and does not push, until the target moves off.
 */
final class SwarmTask extends AgentTask {
    /** The radius of a round pack of n agents is about this many radii times the root of n. */
    private static final double SPREAD = 1.4;

    /** In radii: the gap at which it stops, and the gap from which it goes round the pack. */
    private static final double GAP = 0.8;

    private static final double NOTICE = 3;

    final MoverSelector prey = new MoverSelector();

    /** The target in whose pack it stands, and where that was when it joined. */
    private @Nullable Mover joined;

    private double joinedX;
    private double joinedY;

    /** The way round the pack that it is going, 1 or -1, and since when; 0 before it meets the pack. */
    private int side;

    private double metAt;

    SwarmTask(CrowdAgent agent) {
        super(agent);
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        Mover target = prey.select(agent);
        if (joined != null && (joined != target || joined.distanceTo(joinedX, joinedY) > 2 * agent.radius)) {
            end();
        }
        if (target == null) {
            idle(intent);
            return;
        }
        agent.subject = target;
        intent.makesWay = false;
        if (joined == null) {
            intent.prey = target;
            intent.keepsToRoute = true;
            pursue(target, seen, intent);
            intent.limitSpeed(type.approachSpeed(agent.gapTo(target), Doubles.length(target.vx, target.vy)));
            if (!agent.onPath && agent.gapTo(target) <= GAP * agent.radius) {
                join(target);
            } else if (target.followers().packSize > 0) {
                meetPack(target, seen);
            } else {
                side = 0;
            }
        }
        if (joined != null) {
            agent.state = TaskState.ARRIVED;
            closeUp(target, intent);
        }
    }

    /** While others are still joining, it edges inwards, so that the pack gets round and leaves room behind. */
    private void closeUp(Mover target, TaskRequest intent) {
        double distance = agent.distanceTo(target.x, target.y);
        double lately = 8 * type.reach / type.maxSpeed;
        boolean growing = agent.crowd.time - target.followers().lastJoin < lately;
        double share = growing && distance > 0 && agent.locomotion.turnsOnTheSpot() ? type.maxSpeed / 2 / distance : 0;
        intent.moveDirectly(share * (target.x - agent.x), share * (target.y - agent.y));
    }

    /** The longer it has been going round, the further out and the less tightly it joins, since walls may hem the pack in. */
    private void meetPack(Mover target, Perception seen) {
        CrowdAgent mate = nearestOfPack(target);
        if (mate == null) {
            return;
        }
        double outX = (agent.x - mate.x) / (agent.radius + mate.radius);
        double outY = (agent.y - mate.y) / (agent.radius + mate.radius);
        if (side == 0) {
            side = outX * (target.y - agent.y) - outY * (target.x - agent.x) < 0 ? -1 : 1;
            metAt = agent.crowd.time;
        }
        double radius = target.radius + agent.radius * (2 + SPREAD * Math.sqrt(target.followers().packSize));
        double impatience = (agent.crowd.time - metAt) * type.maxSpeed / (2 * radius);
        double distance = agent.onPath ? agent.follower().distanceLeft() : agent.distanceTo(target.x, target.y);
        double gap = agent.gapTo(mate) / agent.radius;
        if (distance <= radius * (1 + impatience * impatience)) {
            if (gap <= GAP * (1 + 2 * impatience)) {
                join(target);
            }
        } else if (!agent.onPath) {
            double lead = 2 * type.reach;
            double push = (GAP - gap) / NOTICE;
            // Leaning towards the target keeps it from following a spur of the pack outwards.
            double dx = push * outX - side * outY + (target.x - agent.x) / distance;
            double dy = push * outY + side * outX + (target.y - agent.y) / distance;
            showTarget(agent.x + lead * dx, agent.y + lead * dy, seen);
        }
    }

    private @Nullable CrowdAgent nearestOfPack(Mover target) {
        MoverSet movers = agent.crowd.movers;
        CrowdAgent nearest = null;
        int count = movers.find(agent.x, agent.y, (1 + NOTICE) * agent.radius);
        for (int i = 0; i < count; i++) {
            Mover other = movers.at(movers.found[i]);
            if (other != agent && other instanceof CrowdAgent) {
                CrowdAgent mate = (CrowdAgent) other;
                if (mate.subject == target
                        && mate.state == TaskState.ARRIVED
                        && (nearest == null || agent.gapTo(mate) < agent.gapTo(nearest))
                        && agent.crowd.geometry.isClear(agent.x, agent.y, mate.x, mate.y, 0)) {
                    nearest = mate;
                }
            }
        }
        return nearest;
    }

    private void join(Mover target) {
        joined = target;
        joinedX = target.x;
        joinedY = target.y;
        Followers pack = target.followers();
        pack.packSize++;
        pack.lastJoin = agent.crowd.time;
    }

    @Override
    void end() {
        if (joined != null) {
            Followers pack = joined.followers();
            pack.packSize--;
            joined = null;
        }
        side = 0;
    }
}
