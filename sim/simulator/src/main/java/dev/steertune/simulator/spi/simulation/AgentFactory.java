package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.Spawn;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.ControllerFactory;
import java.util.ArrayList;
import java.util.List;

/** Makes an episode's agents: their places, headings and brains. */
final class AgentFactory {
    private AgentFactory() {}

    private record Start(Point at, double headingX, double headingY) {}

    /** Made in one go, after their places are drawn, so that a crowd lies in one run of memory. */
    static AgentView[] actors(PreparedScenario scene, SteeringFactory steeringFactory, long seed) {
        List<Start> starts = starts(scene, seed);
        AgentView[] actors = new AgentView[scene.agentCount];
        int index = 0;
        for (PreparedScenario.Troupe troupe : scene.troupes) {
            AgentSpec agentSpec = troupe.agentSpec();
            // A crowd with a controller each would not fit the processor's caches.
            boolean shares = agentSpec.count() > 1
                    && troupe.controller()
                            .map(ControllerFactory::isShareable)
                            .orElseGet(() -> steeringFactory.isShareable(scene.spec(), agentSpec));
            for (int i = 0; i < agentSpec.count(); i++, index++) {
                AgentSteering steering = shares && i > 0
                        ? actors[index - 1].steering
                        : steering(scene, troupe, steeringFactory, (int) Seeds.derive(seed, "controller", index));
                Start start = starts.get(index);
                actors[index] = new AgentView(index, troupe, start.at, start.headingX, start.headingY, steering);
            }
        }
        return actors;
    }

    private static List<Start> starts(PreparedScenario scene, long seed) {
        List<Start> starts = new ArrayList<>(scene.agentCount);
        Spawner spawner = null;
        for (PreparedScenario.Troupe troupe : scene.troupes) {
            AgentSpec agentSpec = troupe.agentSpec();
            if (spawner == null && agentSpec.spawn().isRandom()) {
                spawner = new Spawner(scene, Seeds.derive(seed, "spawn", 0));
            }
            for (int i = 0; i < agentSpec.count(); i++) {
                Point at = spawner == null ? agentSpec.spawn().min() : spawner.place(agentSpec);
                double heading = Math.toRadians(heading(agentSpec, at, spawner == null ? 0 : spawner.signed()));
                starts.add(new Start(at, exact(StrictMath.cos(heading)), exact(StrictMath.sin(heading))));
            }
        }
        return starts;
    }

    private static AgentSteering steering(
            PreparedScenario scene, PreparedScenario.Troupe troupe, SteeringFactory steeringFactory, int dice) {
        return troupe.controller().isPresent()
                ? AgentSteering.of(troupe.controller().get().create(dice))
                : steeringFactory.create(scene.spec(), troupe.agentSpec(), dice);
    }

    /** As given; else towards the goal; else, for a crowd, at random. The chance runs from -1 to 1. */
    private static double heading(AgentSpec agentSpec, Point at, double chance) {
        Spawn spawn = agentSpec.spawn();
        double noise = chance * spawn.headingNoise();
        if (spawn.heading().isPresent()) {
            return spawn.heading().getAsDouble() + noise;
        }
        Point goal = agentSpec.task() instanceof TaskSpec.Route route
                ? route.waypoints().get(0)
                : agentSpec.task() instanceof TaskSpec.Rest rest ? rest.at() : null;
        if (goal != null) {
            return Math.toDegrees(StrictMath.atan2(goal.y() - at.y(), goal.x() - at.x())) + noise;
        }
        return agentSpec.count() > 1 ? 180 * chance : noise;
    }

    /** The cosine of 90 degrees is 6e-17 in doubles, which would pick a side where none should be picked. */
    private static double exact(double component) {
        return Math.abs(component) < 1e-15 ? 0 : component;
    }
}
