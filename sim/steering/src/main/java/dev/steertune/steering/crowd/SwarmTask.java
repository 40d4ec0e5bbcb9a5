package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on a mover as one of a horde. Few can touch it, so an agent has also arrived when it comes up behind one
 * that has. It then stands, and does not push, until the target moves off.
 */
final class SwarmTask extends AgentTask {
    /** The radius of a pack of n agents in a corner is about this many radii times the root of n. */
    private static final double SPREAD = 2.6;

    /** It stops at this gap from the target or the pack, in radii, plus what it needs to brake. */
    private static final double GAP = 0.7;

    /** The seconds without headway after which it joins the pack wherever that ends, as in a corridor. */
    private static final double BLOCKED = 1.5;

    final MoverSelector prey = new MoverSelector();

    /** The target in whose pack it stands, and where that was when it joined. */
    private @Nullable Mover joined;

    private double joinedX;
    private double joinedY;
    private double leastDistance = Double.POSITIVE_INFINITY;
    private double lastHeadway;

    SwarmTask(CrowdAgent agent) {
        super(agent);
    }

    @Override
    void brief(Perception seen, Intent intent) {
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
            tryToJoin(target);
        }
        if (joined != null) {
            agent.state = TaskState.ARRIVED;
            intent.stand();
        }
    }

    private void tryToJoin(Mover target) {
        double distance = agent.onPath ? agent.follower().distanceLeft() : agent.distanceTo(target.x, target.y);
        if (distance < leastDistance - agent.radius || distance > leastDistance + 4 * agent.radius) {
            leastDistance = distance;
            lastHeadway = agent.crowd.time;
        }
        int pack = target.followers().packSize;
        double waited = agent.crowd.time - lastHeadway;
        boolean inPack = distance <= target.radius + agent.radius * (1 + SPREAD * Math.sqrt(pack));
        // One that its avoidance keeps further off joins from there.
        double gap = (waited > BLOCKED ? 4 : 1) * GAP * agent.radius;
        if ((!agent.onPath && agent.gapTo(target) <= gap)
                || (pack > 0 && (inPack || waited > BLOCKED) && isBehindPack(target, gap))) {
            joined = target;
            joinedX = target.x;
            joinedY = target.y;
            target.followers().packSize++;
        }
    }

    private boolean isBehindPack(Mover target, double gap) {
        MoverSet movers = agent.crowd.movers;
        int count = movers.find(agent.x, agent.y, agent.radius + gap);
        for (int i = 0; i < count; i++) {
            Mover other = movers.at(movers.found[i]);
            if (other != agent && other instanceof CrowdAgent) {
                CrowdAgent mate = (CrowdAgent) other;
                if (mate.subject == target
                        && mate.state == TaskState.ARRIVED
                        && agent.crowd.geometry.isClear(agent.x, agent.y, mate.x, mate.y, 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    void end() {
        if (joined != null) {
            joined.followers().packSize--;
            joined = null;
        }
        leastDistance = Double.POSITIVE_INFINITY;
    }
}
