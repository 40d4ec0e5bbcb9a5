package dev.steertune.simulator.internal.params;

import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.scenario.Squad;
import dev.steertune.simulator.internal.scenario.Task;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Something that a group's scenarios ask of its controller. */
public enum Need {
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

    static Set<Need> of(Scenario scenario, Squad squad) {
        Task task = squad.task();
        boolean threatened = scenario.threatTo(squad).isPresent();
        boolean movingPickups =
                scenario.pickups().stream().anyMatch(pickup -> pickup.motion().isPresent());
        boolean migrates =
                task instanceof Task.Flock flock && !flock.waypoints().isEmpty();
        Map<Need, Boolean> needs = Map.of(
                TRAVEL,
                task instanceof Task.Route || migrates || (task instanceof Task.Collect && !movingPickups),
                REST,
                task instanceof Task.Rest,
                CHASE,
                task instanceof Task.Catch
                        || task instanceof Task.Tag
                        || (task instanceof Task.Collect && movingPickups),
                ESCAPE,
                task instanceof Task.Tag || threatened,
                FLOCK,
                task instanceof Task.Flock,
                ROAM,
                (task instanceof Task.Flock && !migrates) || task instanceof Task.Survive,
                ESCORT,
                task instanceof Task.Escort,
                PICKUPS,
                !scenario.pickups().isEmpty(),
                MOVERS,
                scenario.agentCount() > 1 || !scenario.movingObstacles().isEmpty(),
                PATHS,
                task instanceof Task.Route route && route.plan());
        Set<Need> found = EnumSet.allOf(Need.class);
        found.removeIf(need -> !needs.getOrDefault(need, false));
        return found;
    }
}
