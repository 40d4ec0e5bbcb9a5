package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.internal.physics.PhysicsWorld;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.Spawn;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerFactory;
import dev.steertune.steering.MotionModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creates an episode's agents, with their start positions, headings and steering. */
public final class AgentFactory {
    private AgentFactory() {}

    private record Start(Point at, Point heading) {}

    /** Agents that are alike in this share what they can of their steering. */
    private record SteeringKind(String group, Body body, MotionModel motion, Optional<ControllerFactory> controller) {}

    /** All start positions are drawn first, so that the agents are allocated next to each other in memory. */
    static void addAgents(PhysicsWorld world, EpisodeTemplate episode, SteeringFactory steeringFactory, long seed) {
        List<Start> starts = starts(episode, seed);

        Map<SteeringKind, AgentSteering> firsts = new HashMap<>();
        int index = 0;
        for (AgentTemplate template : episode.agents) {
            AgentSpec agentSpec = template.spec();
            SteeringKind kind =
                    new SteeringKind(agentSpec.group(), agentSpec.body(), agentSpec.motion(), template.controller());
            for (int i = 0; i < agentSpec.count(); i++, index++) {
                AgentSteering steering =
                        steering(episode, template, steeringFactory, firsts.get(kind), controllerSeed(seed, index));
                firsts.putIfAbsent(kind, steering);
                world.addAgent(agentSpec, template.type(), steering, starts.get(index).at, starts.get(index).heading);
            }
        }
    }

    public static int controllerSeed(long seed, int agent) {
        return (int) Seeds.derive(seed, "controller", agent);
    }

    private static List<Start> starts(EpisodeTemplate episode, long seed) {
        List<Start> starts = new ArrayList<>(episode.spec.agentCount());
        Spawner spawner = null;
        for (AgentTemplate template : episode.agents) {
            AgentSpec agentSpec = template.spec();
            if (spawner == null && agentSpec.spawn().isRandom()) {
                spawner = new Spawner(episode, Seeds.derive(seed, "spawn", 0));
            }
            for (int i = 0; i < agentSpec.count(); i++) {
                Point at = spawner == null ? agentSpec.spawn().min() : spawner.place(agentSpec);
                double heading = Math.toRadians(heading(agentSpec, at, spawner == null ? 0 : spawner.signed()));
                starts.add(new Start(at, new Point(exact(StrictMath.cos(heading)), exact(StrictMath.sin(heading)))));
            }
        }
        return starts;
    }

    private static AgentSteering steering(
            EpisodeTemplate episode,
            AgentTemplate template,
            SteeringFactory steeringFactory,
            @Nullable AgentSteering like,
            int seed) {
        ControllerFactory fixed = template.controller().orElse(null);
        if (fixed != null) {
            return like == null ? AgentSteering.of(fixed.create(seed)) : like.sharedWithAnother(fixed, seed);
        }
        return like == null
                ? steeringFactory.create(episode.spec, template.spec(), seed)
                : steeringFactory.createSharing(like, episode.spec, template.spec(), seed);
    }

    /** As given; else towards the goal; else, for a crowd, at random. The random number is from -1 to 1. */
    private static double heading(AgentSpec agentSpec, Point at, double random) {
        Spawn spawn = agentSpec.spawn();
        double noise = random * spawn.headingNoise();
        if (spawn.heading().isPresent()) {
            return spawn.heading().getAsDouble() + noise;
        }
        // A flock's goals are for its centre, not for each member.
        Optional<TaskSpec.Goals> goals = agentSpec.task() instanceof TaskSpec.Flock
                ? Optional.empty()
                : agentSpec.task().goals();
        if (goals.isPresent()) {
            Point goal = goals.get().points().get(0);
            return Math.toDegrees(StrictMath.atan2(goal.y() - at.y(), goal.x() - at.x())) + noise;
        }
        return agentSpec.count() > 1 ? 180 * random : noise;
    }

    /** The cosine of 90 degrees is 6e-17 in doubles, which would break the symmetry of a head-on start. */
    private static double exact(double component) {
        return Math.abs(component) < 1e-15 ? 0 : component;
    }
}
