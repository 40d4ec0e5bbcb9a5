package dev.steertune.simulator.spi.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What an agent has to do. A new task does not compile until it gives its requirements and goals here, and the
 * simulator's {@link Visitor} starts it.
 */
public sealed interface TaskSpec {
    /** What the task asks of a controller in this scenario. */
    Set<ControllerRequirement> requirements(ScenarioSpec scenario);

    /** The fixed places that the task leads to, if it has any. */
    Optional<Goals> goals();

    <T> T accept(Visitor<T> visitor);

    /** Whether the agent may ask for paths. */
    default boolean plans() {
        return false;
    }

    /** The route whose waypoints it finds paths to, if it has one. */
    default Optional<Route> plannedRoute() {
        return Optional.empty();
    }

    /** The group that it hunts. */
    default Optional<String> prey() {
        return Optional.empty();
    }

    /** Places to reach in order, each within the tolerance. */
    record Goals(List<Point> points, double tolerance) {}

    interface Visitor<T> {
        T visit(Route task);

        T visit(Patrol task);

        T visit(Hold task);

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
     * @param stop whether it is done only when at rest at the last waypoint
     */
    record Route(
            List<Point> waypoints,
            double tolerance,
            RepeatMode mode,
            int laps,
            boolean plan,
            boolean leave,
            boolean stop)
            implements TaskSpec {
        /** The points of one lap. There and back, it ends at the start. */
        public List<Point> lap(Point start) {
            if (mode != RepeatMode.BACK_AND_FORTH) {
                return waypoints;
            }
            List<Point> lap = new ArrayList<>(waypoints);
            for (int i = waypoints.size() - 2; i >= 0; i--) {
                lap.add(waypoints.get(i));
            }
            lap.add(start);
            return lap;
        }

        @Override
        public boolean plans() {
            return plan;
        }

        @Override
        public Optional<Route> plannedRoute() {
            return plan ? Optional.of(this) : Optional.empty();
        }

        @Override
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return plan
                    ? Set.of(ControllerRequirement.TRAVEL, ControllerRequirement.PATHS)
                    : Set.of(ControllerRequirement.TRAVEL);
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

    /** Walk a route, and leave it to chase prey that is seen within a range and the whole angle of a view. */
    record Patrol(Route route, Catch hunt, double range, double angle) implements TaskSpec {
        @Override
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return Set.of(ControllerRequirement.TRAVEL, ControllerRequirement.CHASE, ControllerRequirement.PATHS);
        }

        @Override
        public Optional<Goals> goals() {
            return route.goals();
        }

        /** The way back from a chase is always planned. */
        @Override
        public boolean plans() {
            return true;
        }

        @Override
        public Optional<Route> plannedRoute() {
            return route.plannedRoute();
        }

        @Override
        public Optional<String> prey() {
            return hunt.prey();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Be within the tolerance of a post when the episode ends. */
    record Hold(Point at, double tolerance) implements TaskSpec {
        @Override
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return Set.of(ControllerRequirement.TRAVEL);
        }

        @Override
        public Optional<Goals> goals() {
            return Optional.of(new Goals(List.of(at), tolerance));
        }

        @Override
        public boolean plans() {
            return true;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Take every pick-up. Those that other agents take count too. */
    record Collect(boolean plan) implements TaskSpec {
        @Override
        public boolean plans() {
            return plan;
        }

        @Override
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return Set.of(scenario.hasMovingPickups() ? ControllerRequirement.CHASE : ControllerRequirement.TRAVEL);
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
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return Set.of(ControllerRequirement.REST);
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

    /** Touch every agent of a group; or, as a horde, have a share of the hunters get to one. */
    record Catch(String group, boolean plan, OptionalDouble share) implements TaskSpec {
        @Override
        public boolean plans() {
            return plan;
        }

        @Override
        public Optional<String> prey() {
            return Optional.of(group);
        }

        @Override
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return Set.of(ControllerRequirement.CHASE);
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
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return Set.of(ControllerRequirement.ROAM);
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
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return Set.of(
                    ControllerRequirement.FLOCK,
                    waypoints.isEmpty() ? ControllerRequirement.ROAM : ControllerRequirement.TRAVEL);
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
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return Set.of(ControllerRequirement.CHASE, ControllerRequirement.ESCAPE);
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

    /**
     * Stay within a band of distances from the nearest agent of a group.
     *
     * @param slots if any, a place for each agent of the entry: x ahead of the leader, and y to its left
     */
    record Escort(String group, double minDistance, double distance, boolean plan, List<Point> slots)
            implements TaskSpec {
        /** Whether the runtime chooses the escort's place, which it then travels to. Otherwise a behaviour does. */
        boolean isPlaced(ScenarioSpec scenario) {
            long unthreatened = scenario.agentSpecs().stream()
                    .filter(entry -> entry.task() instanceof Escort other
                            && other.group.equals(group)
                            && scenario.threatTo(entry).isEmpty())
                    .mapToLong(AgentSpec::count)
                    .sum();
            return plan || minDistance > 0 || !slots.isEmpty() || unthreatened > 1;
        }

        @Override
        public boolean plans() {
            return plan;
        }

        @Override
        public Set<ControllerRequirement> requirements(ScenarioSpec scenario) {
            return Set.of(isPlaced(scenario) ? ControllerRequirement.TRAVEL : ControllerRequirement.ESCORT);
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
