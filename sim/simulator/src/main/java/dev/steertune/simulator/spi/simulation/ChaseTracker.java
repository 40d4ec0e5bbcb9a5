package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Perception;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Goes for the nearest of some pick-ups or prey, until none is left. */
final class ChaseTracker extends TaskTracker {
    private final DiscView[] quarry;
    private final double ideal;
    private @Nullable DiscView target;
    private int left;

    // The distance to the target when the last one was taken, and the least since.
    private double firstDistance;
    private double nearest;

    ChaseTracker(AgentView actor, World world, DiscView[] quarry) {
        super(actor, world);
        this.quarry = quarry;
        ideal = Arrays.stream(quarry)
                .mapToDouble(disc -> Math.sqrt(actor.squaredDistanceTo(disc)))
                .max()
                .orElse(0);
        aim();
    }

    @Override
    void brief(Perception seen) {
        if (target != null) {
            target.show(seen.target(), actor);
        }
    }

    @Override
    boolean meet(AgentView other) {
        boolean isPrey = other.troupe.group() == actor.troupe.quarry();
        if (isPrey && other.present) {
            other.present = false;
            world.catches += actor.agentSpec().scored() ? 1 : 0;
        }
        return isPrey;
    }

    @Override
    int preyIndex() {
        return target instanceof AgentView prey ? prey.index : -1;
    }

    @Override
    void update() {
        aim();
        // Prey that finished its route and left has escaped, and the hunt can never be done.
        if (target == null && !hasAnyEscaped()) {
            finish();
        }
    }

    private boolean hasAnyEscaped() {
        for (DiscView disc : quarry) {
            if (disc instanceof AgentView prey
                    && prey.mission.isDone()
                    && prey.agentSpec().task() instanceof TaskSpec.Route route
                    && route.leave()) {
                return true;
            }
        }
        return false;
    }

    private void aim() {
        int before = left;
        left = 0;
        for (DiscView disc : quarry) {
            left += disc.present ? 1 : 0;
        }
        target = World.nearest(quarry, actor);
        double distance = target == null ? 0 : Math.sqrt(actor.squaredDistanceTo(target));
        firstDistance = left == before ? firstDistance : distance;
        nearest = left == before ? Math.min(nearest, distance) : distance;
    }

    @Override
    double progress() {
        return isDone()
                ? 1
                : hasAnyEscaped() ? 0 : (quarry.length - left + 1 - share(nearest, firstDistance)) / quarry.length;
    }

    /** Against the time to reach the furthest of them where it started. */
    @Override
    double quality() {
        return pace(ideal);
    }
}
