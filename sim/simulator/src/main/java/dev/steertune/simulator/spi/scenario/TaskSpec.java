package dev.steertune.simulator.spi.scenario;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What an agent has to do. A new task does not compile until it gives its requirements and goals here, and the
 * simulator's {@link Visitor} starts it.
 */
public sealed interface TaskSpec {
    /** What the task asks of a controller in this scenario. */
    Set<Requirement> requirements(ScenarioSpec scenario);

    /** The fixed places that the task leads to, if it has any. */
    Optional<Goals> goals();

    <T> T accept(Visitor<T> visitor);

    /** Places to reach in order, each within the tolerance. */
    record Goals(List<Point> points, double tolerance) {}

    interface Visitor<T> {
        T visit(Route task);

        T visit(Collect task);

        T visit(Rest task);

        T visit(Catch task);

        T visit(Survive task);

        T visit(Flock task);

        T visit(Tag task);

        T visit(Escort task);
    }

    /**
     * Bring the centre within the tolerance of each waypoint in order.
     *
     * @param plan whether the path planner leads the agent from one waypoint to the next
     * @param leave whether the agent leaves the world at the end; otherwise it stops there
     */
    record Route(List<Point> waypoints, double tolerance, RepeatMode mode, int laps, boolean plan, boolean leave)
            implements TaskSpec {
        @Override
        public Set<Requirement> requirements(ScenarioSpec scenario) {
            return plan ? Set.of(Requirement.TRAVEL, Requirement.PATHS) : Set.of(Requirement.TRAVEL);
        }

        @Override
        public Optional<Goals> goals() {
            return Optional.of(new Goals(waypoints, tolerance));
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Take every pick-up. Those that other agents take count too. */
    record Collect() implements TaskSpec {
        @Override
        public Set<Requirement> requirements(ScenarioSpec scenario) {
            return Set.of(scenario.hasMovingPickups() ? Requirement.CHASE : Requirement.TRAVEL);
        }

        @Override
        public Optional<Goals> goals() {
            return Optional.empty();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Stand still within the tolerance of a goal for {@code hold} seconds. */
    record Rest(Point at, double tolerance, double hold) implements TaskSpec {
        @Override
        public Set<Requirement> requirements(ScenarioSpec scenario) {
            return Set.of(Requirement.REST);
        }

        @Override
        public Optional<Goals> goals() {
            return Optional.of(new Goals(List.of(at), tolerance));
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Touch every agent of a group. */
    record Catch(String group) implements TaskSpec {
        @Override
        public Set<Requirement> requirements(ScenarioSpec scenario) {
            return Set.of(Requirement.CHASE);
        }

        @Override
        public Optional<Goals> goals() {
            return Optional.empty();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Avoid being caught. */
    record Survive() implements TaskSpec {
        @Override
        public Set<Requirement> requirements(ScenarioSpec scenario) {
            return Set.of(Requirement.ROAM);
        }

        @Override
        public Optional<Goals> goals() {
            return Optional.empty();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Travel with the group, through the waypoints if there are any, keeping a gap of {@code spacing}. */
    record Flock(double spacing, List<Point> waypoints, double tolerance) implements TaskSpec {
        @Override
        public Set<Requirement> requirements(ScenarioSpec scenario) {
            return Set.of(Requirement.FLOCK, waypoints.isEmpty() ? Requirement.ROAM : Requirement.TRAVEL);
        }

        @Override
        public Optional<Goals> goals() {
            return Optional.of(new Goals(waypoints, tolerance));
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Play tag with every other agent that has this task. The first is "it"; a tagged agent waits for the pause. */
    record Tag(double pause) implements TaskSpec {
        @Override
        public Set<Requirement> requirements(ScenarioSpec scenario) {
            return Set.of(Requirement.CHASE, Requirement.ESCAPE);
        }

        @Override
        public Optional<Goals> goals() {
            return Optional.empty();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Stay within a distance of the nearest agent of a group. */
    record Escort(String group, double distance) implements TaskSpec {
        @Override
        public Set<Requirement> requirements(ScenarioSpec scenario) {
            return Set.of(Requirement.ESCORT);
        }

        @Override
        public Optional<Goals> goals() {
            return Optional.empty();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }
}
