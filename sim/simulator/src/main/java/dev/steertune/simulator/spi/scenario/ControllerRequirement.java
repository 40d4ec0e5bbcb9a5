package dev.steertune.simulator.spi.scenario;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** What a scenario asks of a controller. It decides the default behaviours, and which parameters are worth searching. */
public enum ControllerRequirement {
    /** To go to places that do not move. */
    TRAVEL,
    REST,
    CHASE,
    ESCAPE,
    FLOCK,
    ROAM,
    ESCORT,
    // What the scenario contains. A parameter can be declared to matter only with one of these.
    PICKUPS,
    MOVERS,
    PATHS;

    public static Set<ControllerRequirement> of(ScenarioSpec scenario, AgentSpec agent) {
        Set<ControllerRequirement> found = EnumSet.copyOf(agent.task().requirements(scenario));
        Optional<String> threat = scenario.threatTo(agent);
        // A band round a threat already keeps the agent away from it.
        boolean banded = agent.task() instanceof TaskSpec.Escort escort
                && escort.minDistance() > 0
                && threat.equals(Optional.of(escort.group()));
        if (threat.isPresent() && !banded) {
            found.add(ESCAPE);
        }
        if (!scenario.pickups().isEmpty()) {
            found.add(PICKUPS);
        }
        if (scenario.agentCount() > 1 || !scenario.movingObstacles().isEmpty()) {
            found.add(MOVERS);
        }
        return found;
    }
}
