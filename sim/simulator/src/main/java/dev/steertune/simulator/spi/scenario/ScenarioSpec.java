package dev.steertune.simulator.spi.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A level with its agents and their tasks.
 *
 * @param stepsPerDecision how many steps a controller's output is held for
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
        List<Pickup> pickups,
        List<AgentSpec> agentSpecs) {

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
                        .filter(other -> other.task() instanceof TaskSpec.Catch hunt
                                && hunt.group().equals(agentSpec.group()))
                        .map(AgentSpec::group)
                        .findFirst());
    }
}
