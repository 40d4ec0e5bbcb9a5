package dev.steertune.simulator.spi.scenario;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Something that a group's scenarios ask of its controller. */
public enum Requirement {
    /** To head for places that stand still. */
    TRAVEL,
    REST,
    CHASE,
    ESCAPE,
    FLOCK,
    ROAM,
    ESCORT,
    // What the scenarios hold. A parameter can be declared to matter only with one of these.
    PICKUPS,
    MOVERS,
    PATHS;

    public static Set<Requirement> of(ScenarioSpec scenario, AgentSpec agentSpec) {
        TaskSpec task = agentSpec.task();
        boolean threatened = scenario.threatTo(agentSpec).isPresent();
        boolean movingPickups =
                scenario.pickups().stream().anyMatch(pickup -> pickup.motion().isPresent());
        boolean migrates =
                task instanceof TaskSpec.Flock flock && !flock.waypoints().isEmpty();
        Map<Requirement, Boolean> needs = Map.of(
                TRAVEL,
                task instanceof TaskSpec.Route || migrates || (task instanceof TaskSpec.Collect && !movingPickups),
                REST,
                task instanceof TaskSpec.Rest,
                CHASE,
                task instanceof TaskSpec.Catch
                        || task instanceof TaskSpec.Tag
                        || (task instanceof TaskSpec.Collect && movingPickups),
                ESCAPE,
                task instanceof TaskSpec.Tag || threatened,
                FLOCK,
                task instanceof TaskSpec.Flock,
                ROAM,
                (task instanceof TaskSpec.Flock && !migrates) || task instanceof TaskSpec.Survive,
                ESCORT,
                task instanceof TaskSpec.Escort,
                PICKUPS,
                !scenario.pickups().isEmpty(),
                MOVERS,
                scenario.agentCount() > 1 || !scenario.movingObstacles().isEmpty(),
                PATHS,
                task instanceof TaskSpec.Route route && route.plan());
        Set<Requirement> found = EnumSet.allOf(Requirement.class);
        found.removeIf(need -> !needs.getOrDefault(need, false));
        return found;
    }
}
