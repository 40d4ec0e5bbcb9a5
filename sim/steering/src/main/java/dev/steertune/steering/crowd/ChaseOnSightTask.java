package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import org.jspecify.annotations.Nullable;

/** Chases whom the agent sees of a group, looks where it last saw them, and then lets the agent's own task go on. */
final class ChaseOnSightTask extends AgentTask {
    /** Whether it has taken the agent away from its own task. */
    boolean active;

    private final MoverSet group;
    private final double range;
    private final double leastCosine;
    private double lastSeenX;
    private double lastSeenY;
    private double givesUpAt;

    ChaseOnSightTask(CrowdAgent agent, MoverSet group, double range, double angle) {
        super(agent);
        this.group = group;
        this.range = range;
        leastCosine = Doubles.cos(angle / 2);
    }

    boolean isFor(MoverSet members, double distance, double angle) {
        return group == members && range == distance && leastCosine == Doubles.cos(angle / 2);
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        Mover prey = nearestInSight();
        if (prey != null) {
            if (!active) {
                agent.task.end();
                agent.forgetPath();
            }
            active = true;
            lastSeenX = prey.x;
            lastSeenY = prey.y;
            givesUpAt = agent.crowd.time + 3 * (agent.distanceTo(prey.x, prey.y) + 2 * type.reach) / type.maxSpeed;
            agent.subject = prey;
            intent.prey = prey;
            intent.tolerance = agent.radius + prey.radius;
            pursue(prey, seen, intent);
            agent.state = agent.gapTo(prey) <= TOUCH * agent.radius ? TaskState.ARRIVED : agent.state;
        } else if (active
                && agent.crowd.time < givesUpAt
                && agent.distanceTo(lastSeenX, lastSeenY) > 2 * agent.radius) {
            intent.tolerance = 2 * agent.radius;
            travel(lastSeenX, lastSeenY, agent.radius, seen, intent);
        } else {
            if (active) {
                active = false;
                agent.forgetPath();
                agent.task.resume();
            }
            agent.task.brief(seen, intent);
        }
    }

    /** Once it is chasing it keeps its eyes on the prey, wherever its body points. */
    private @Nullable Mover nearestInSight() {
        Mover nearest = null;
        double least = range;
        int count = group.find(agent.x, agent.y, range);
        for (int i = 0; i < count; i++) {
            Mover other = group.at(group.found[i]);
            double distance = agent.distanceTo(other.x, other.y);
            double forward = (other.x - agent.x) * agent.headingX + (other.y - agent.y) * agent.headingY;
            if (other != agent
                    && distance <= least
                    && (active || forward >= leastCosine * distance)
                    && agent.crowd.geometry.isClear(agent.x, agent.y, other.x, other.y, 0)) {
                nearest = other;
                least = distance;
            }
        }
        return nearest;
    }
}
