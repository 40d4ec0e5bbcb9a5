package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes for the nearest pick-up that it can reach, until none is left. */
final class CollectTask extends AgentTask {
    /** Those that it has found no way to, since the level last changed. */
    private final List<Mover> unreachable = new ArrayList<>();

    private @Nullable Mover target;
    private int version;

    CollectTask(CrowdAgent agent) {
        super(agent);
    }

    @Override
    void brief(Perception seen, TaskRequest intent) {
        if (version != agent.crowd.geometry.version()) {
            version = agent.crowd.geometry.version();
            unreachable.clear();
        }
        // The nearest in a straight line changes along a way round a wall, so it keeps to a path once on it.
        Mover pickup = target != null && target.present && agent.wasOnPath ? target : choose();
        if (pickup != target) {
            agent.forgetPath();
        }
        target = pickup;
        if (pickup == null) {
            agent.state = agent.crowd.pickups.all.isEmpty() ? TaskState.ARRIVED : TaskState.UNREACHABLE;
            intent.stand();
            return;
        }
        agent.subject = pickup;
        intent.tolerance = agent.radius + pickup.radius;
        pursue(pickup, seen, intent);
        if (agent.state == TaskState.UNREACHABLE) {
            unreachable.add(pickup);
            target = null;
            agent.state = TaskState.MOVING;
        }
    }

    private @Nullable Mover choose() {
        MoverSet pickups = agent.crowd.pickups;
        Mover nearest = pickups.nearest(agent, target);
        if (nearest == null || !unreachable.contains(nearest)) {
            return nearest;
        }
        Mover best = null;
        for (int i = 0; i < pickups.all.size(); i++) {
            Mover pickup = pickups.all.get(i);
            if ((best == null || agent.gapTo(pickup) < agent.gapTo(best)) && !unreachable.contains(pickup)) {
                best = pickup;
            }
        }
        return best;
    }
}
