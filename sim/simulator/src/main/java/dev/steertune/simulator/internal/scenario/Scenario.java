package dev.steertune.simulator.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A level with its agents and their tasks.
 *
 * @param stepsPerDecision how many steps a controller's output is held for
 * @param stuckAfter the seconds without headway after which an episode ends; left out, it derives from the bodies
 */
public record Scenario(
        String name,
        double timeStep,
        double timeLimit,
        int stepsPerDecision,
        OptionalDouble stuckAfter,
        OnCollision onCollision,
        List<Obstacle> obstacles,
        List<Pickup> pickups,
        List<Squad> squads) {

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

    public int agentCount() {
        return squads.stream().mapToInt(Squad::count).sum();
    }

    /** The group that a squad is wary of: the one that it names, or else the one that hunts it. */
    public Optional<String> threatTo(Squad squad) {
        return squad.threat()
                .or(() -> squads.stream()
                        .filter(other -> other.task() instanceof Task.Catch hunt
                                && hunt.group().equals(squad.group()))
                        .map(Squad::group)
                        .findFirst());
    }
}
