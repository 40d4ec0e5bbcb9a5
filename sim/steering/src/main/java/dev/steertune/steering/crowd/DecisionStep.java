package dev.steertune.steering.crowd;

import dev.steertune.steering.Controller;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Vector2;

/** Makes one agent's decision: its task sets the targets, it perceives, and its controller steers. */
final class DecisionStep {
    /** Above this share of its top speed an agent is not queueing. */
    private static final double BRISK = 0.85;

    private final Perception seen = new Perception();
    private final TaskRequest intent = new TaskRequest();
    private final Vector2 acceleration = new Vector2();
    private final Crowd crowd;
    private final GiveWaySteering makingWay;
    private final RightOfWay rightOfWay;

    DecisionStep(Crowd crowd) {
        this.crowd = crowd;
        makingWay = new GiveWaySteering(crowd);
        rightOfWay = new RightOfWay(crowd);
    }

    void decide(CrowdAgent agent) {
        brief(agent);
        crowd.sensing.perceive(agent, intent, seen);
        boolean resumes = agent.direct || agent.yieldsTo != null;
        if (rightOfWay.yields(agent, acceleration)) {
            keepSafe(agent);
        } else if (intent.direct) {
            makingWay.steer(agent, intent, seen, acceleration);
            keepSafe(agent);
        } else {
            if (resumes) {
                agent.resetController();
            }
            agent.yieldRank = 0;
            Controller controller = agent.steerer.controller();
            if (controller != null) {
                boolean queues = isQueueing(agent);
                controller.allowWaysOut(
                        !queues && agent.subject == null,
                        !queues && (agent.subject == null || agent.onPath),
                        agent.onPath);
            }
            agent.steerer.steer(seen, acceleration);
            limitSpeed(agent);
        }
        agent.direct = intent.direct;
        agent.prey = intent.prey;
        crowd.sensing.snapshot.copyDecision(agent);

        if (agent.rangeVaries) {
            agent.readRanges();
        }
        agent.locomotion.command(agent, intent, acceleration.x, acceleration.y);
    }

    private void brief(CrowdAgent agent) {
        seen.clear();
        intent.clear();
        seen.velocity().set((float) agent.vx, (float) agent.vy);
        seen.heading().set((float) agent.headingX, (float) agent.headingY);
        Mover threat = agent.threat.select(agent);
        if (threat != null) {
            threat.show(seen.threat(), agent);
        }
        agent.subject = null;
        agent.wasOnPath = agent.onPath;
        agent.onPath = false;
        if (agent.sight != null) {
            agent.sight.brief(seen, intent);
        } else {
            agent.task.brief(seen, intent);
        }
        if (threat != null && intent.direct && intent.makesWay && isAlarmed(agent, threat)) {
            intent.direct = false;
        }
        Subject target = seen.target();
        agent.hasTarget = target.isPresent() && !intent.direct;
        agent.wayX = agent.hasTarget ? target.x() : 0;
        agent.wayY = agent.hasTarget ? target.y() : 0;
        // Near their leader or prey, agents are placed by their task, and do not queue.
        double way = agent.subject == null || agent.onPath ? Doubles.length(agent.wayX, agent.wayY) : 0;
        agent.directionX = way > 0 ? (float) (agent.wayX / way) : 0;
        agent.directionY = way > 0 ? (float) (agent.wayY / way) : 0;
        agent.targetX = agent.x + agent.wayX;
        agent.targetY = agent.y + agent.wayY;
    }

    /** Keeps the direction in which the controller would take the velocity, and shortens it to the task's limit. */
    private void limitSpeed(CrowdAgent agent) {
        if (intent.speedLimit >= agent.type.maxSpeed) {
            return;
        }
        double interval = agent.type.interval;
        double vx = agent.vx + acceleration.x * interval;
        double vy = agent.vy + acceleration.y * interval;
        double speed = Doubles.length(vx, vy);
        if (speed > intent.speedLimit) {
            double share = intent.speedLimit / speed;
            acceleration
                    .set((float) ((vx * share - agent.vx) / interval), (float) ((vy * share - agent.vy) / interval))
                    .limit((float) agent.type.maxAcceleration);
            keepSafe(agent);
        }
    }

    /** Whether it is held up only by those who go its way. To sidestep them would make the queue circle. */
    private boolean isQueueing(CrowdAgent agent) {
        double brisk = BRISK * agent.type.maxSpeed;
        if (!agent.onPath || agent.vx * agent.vx + agent.vy * agent.vy > brisk * brisk) {
            return false;
        }
        NearestMovers near = crowd.sensing.nearest;
        MoverSet movers = crowd.movers;
        MoverSnapshot snapshot = crowd.sensing.snapshot;
        boolean queues = false;
        for (int i = 0; i < near.count; i++) {
            int slot = near.slots[i];
            double dx = movers.x[slot] - agent.x;
            double dy = movers.y[slot] - agent.y;
            double ahead = dx * agent.directionX + dy * agent.directionY;
            if (ahead > 0 && Doubles.length(dx, dy) - agent.radius - movers.radius[slot] < 2 * agent.type.reach) {
                if (!agent.follower().mergesWith(movers.at(slot))) {
                    return false;
                }
                // Along the mean of the two ways, so that two never both wait for each other.
                queues = queues || ahead + dx * snapshot.directionX[slot] + dy * snapshot.directionY[slot] > 0;
            }
        }
        return queues;
    }

    /** For an acceleration that is not the controller's own. */
    private void keepSafe(CrowdAgent agent) {
        Controller controller = agent.steerer.controller();
        if (controller != null) {
            controller.keepSafe(seen, acceleration);
        }
    }

    /** One that has nothing left to do still runs from its threat, if its behaviours can. */
    private static boolean isAlarmed(CrowdAgent agent, Mover threat) {
        return agent.fleesThreat
                && agent.makesWay
                && (agent.state == TaskState.ARRIVED || agent.state == TaskState.IDLE)
                && agent.gapTo(threat) < FleeTask.PANIC_RANGE * agent.type.reach;
    }
}
