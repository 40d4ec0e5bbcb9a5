package dev.steertune.simulator.spi.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A level with its agents and their tasks.
 *
 * @param stepsPerDecision how many steps a controller's output is held for
 * @param changes of the obstacles that appear, disappear or move, apart from circles that only move
 * @param scorePickups whether there are pick-ups, and taking them raises the score of any task
 * @param stuckAfter the seconds without progress after which an episode ends; left out, it derives from the bodies
 */
public record ScenarioSpec(
        String name,
        double timeStep,
        double timeLimit,
        int stepsPerDecision,
        OptionalDouble stuckAfter,
        OnCollision onCollision,
        List<Obstacle> obstacles,
        List<ShapeChange> changes,
        List<Pickup> pickups,
        boolean scorePickups,
        List<AgentSpec> agentSpecs) {

    /** From this many hunters for each prey on, they are a horde. */
    private static final int HORDE = 10;

    private static final double HORDE_SHARE = 0.8;

    public enum OnCollision {
        SLIDE,
        STOP,
        PASS
    }

    public double decisionInterval() {
        return timeStep * stepsPerDecision;
    }

    public List<Obstacle.Circle> movingObstacles() {
        List<Obstacle.Circle> moving = new ArrayList<>();
        for (Obstacle obstacle : obstacles) {
            if (obstacle instanceof Obstacle.Circle circle && circle.motion().isPresent()) {
                moving.add(circle);
            }
        }
        return moving;
    }

    public boolean hasMovingPickups() {
        return pickups.stream().anyMatch(pickup -> pickup.motion().isPresent());
    }

    public int agentCount() {
        return agentSpecs.stream().mapToInt(AgentSpec::count).sum();
    }

    /** The group that these agents avoid: the one that they name, or else the one that hunts them. */
    public Optional<String> threatTo(AgentSpec agentSpec) {
        return agentSpec
                .threat()
                .or(() -> agentSpecs.stream()
                        .filter(other -> other.task().prey().equals(Optional.of(agentSpec.group())))
                        .map(AgentSpec::group)
                        .findFirst());
    }

    /** The share of these agents' group that has to get to the prey, if they hunt as a horde. */
    public OptionalDouble hordeShare(AgentSpec agentSpec) {
        if (!(agentSpec.task() instanceof TaskSpec.Catch hunt)) {
            return OptionalDouble.empty();
        }
        boolean horde = hunt.share().isEmpty()
                && agentSpec.scored()
                && (hunt.plan() || agentSpec.allowContact())
                && sizeOf(agentSpec.group()) >= HORDE * sizeOf(hunt.group());
        return horde ? OptionalDouble.of(HORDE_SHARE) : hunt.share();
    }

    private int sizeOf(String group) {
        return agentSpecs.stream()
                .filter(entry -> entry.group().equals(group))
                .mapToInt(AgentSpec::count)
                .sum();
    }
}
