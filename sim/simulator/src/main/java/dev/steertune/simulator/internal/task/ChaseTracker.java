package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.Disc;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Perception;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Chases the nearest pick-up or prey, until none is left. */
final class ChaseTracker extends TaskTracker {
    private final Disc[] targets;
    private final double furthestDistance;
    private @Nullable Disc target;
    private int left;

    // The distance to the target when the last one was taken, and the least since.
    private double firstDistance;
    private double nearest;

    ChaseTracker(AgentBody agent, EpisodeTasks tasks, Disc[] targets) {
        super(agent, tasks);
        this.targets = targets;
        furthestDistance = Arrays.stream(targets)
                .mapToDouble(disc -> Math.sqrt(agent.squaredDistanceTo(disc)))
                .max()
                .orElse(0);
        chooseTarget();
    }

    @Override
    public void addTargets(Perception seen) {
        if (target != null) {
            target.show(seen.target(), agent);
        }
    }

    @Override
    public boolean onTouch(AgentBody other) {
        boolean isPrey = targets[0] instanceof AgentBody prey && other.group == prey.group;
        if (isPrey && other.present) {
            other.present = false;
            tasks.catches += agent.spec.scored() ? 1 : 0;
        }
        return isPrey;
    }

    @Override
    public int preyIndex() {
        return target instanceof AgentBody prey ? prey.index : -1;
    }

    @Override
    public void update() {
        chooseTarget();
        // Prey that finished its route and left has escaped, and the hunt can never be done.
        if (target == null && !hasAnyEscaped()) {
            finish();
        }
    }

    private boolean hasAnyEscaped() {
        for (Disc disc : targets) {
            if (disc instanceof AgentBody prey
                    && tasks.of(prey).isDone()
                    && prey.spec.task() instanceof TaskSpec.Route route
                    && route.leave()) {
                return true;
            }
        }
        return false;
    }

    private void chooseTarget() {
        int before = left;
        left = 0;
        for (Disc disc : targets) {
            left += disc.present ? 1 : 0;
        }
        target = agent.nearestOf(targets);
        double distance = target == null ? 0 : Math.sqrt(agent.squaredDistanceTo(target));
        firstDistance = left == before ? firstDistance : distance;
        nearest = left == before ? Math.min(nearest, distance) : distance;
    }

    @Override
    public double progress() {
        return isDone()
                ? 1
                : hasAnyEscaped() ? 0 : (targets.length - left + 1 - share(nearest, firstDistance)) / targets.length;
    }

    /** Compared with the time to reach the furthest target's starting position. */
    @Override
    public double quality() {
        return speedRatio(furthestDistance);
    }
}
