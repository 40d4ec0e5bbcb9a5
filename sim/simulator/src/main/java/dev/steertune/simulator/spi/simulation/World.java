package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Pickup;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of one episode. */
final class World {
    /** How many steps a lone agent's list of near obstacles should last. */
    private static final int STEPS_PER_SEARCH = 4;

    final PreparedScenario scene;
    final double timeStep;
    final ScenarioSpec.OnCollision onCollision;
    final AgentView[] actors;
    final ScriptedDisc[] obstacles;
    final ScriptedDisc[] pickups;
    final MoverGrid movers;
    final NearbyShapes near;

    /** The groups that flock, and the game of tag if there is one. */
    final List<GroupTask> parties = new ArrayList<>();

    int steps;
    int collisions;
    int pickupsTaken;
    int catches;

    private final AgentView[][] members;

    World(PreparedScenario scene, SteeringFactory steeringFactory, long seed) {
        this.scene = scene;
        ScenarioSpec scenario = scene.spec();
        timeStep = scenario.timeStep();
        onCollision = scenario.onCollision();
        obstacles = new ScriptedDisc[scene.movingObstacles.size()];
        Arrays.setAll(obstacles, i -> {
            Obstacle.Circle circle = scene.movingObstacles.get(i);
            return new ScriptedDisc(circle.center(), circle.radius(), circle.motion());
        });
        pickups = new ScriptedDisc[scenario.pickups().size()];
        Arrays.setAll(pickups, i -> {
            Pickup pickup = scenario.pickups().get(i);
            return new ScriptedDisc(pickup.at(), pickup.radius(), pickup.motion());
        });
        actors = AgentFactory.actors(scene, steeringFactory, seed);
        members = new AgentView[scene.troupes.size()][];
        movers = new MoverGrid(actors, obstacles, timeStep);
        near = new NearbyShapes(scene.terrain, actors.length == 1 ? STEPS_PER_SEARCH * movers.longestStep : 0);
        for (AgentView actor : actors) {
            actor.mission = TaskTrackers.of(actor, this);
        }
    }

    double time() {
        return steps * timeStep;
    }

    AgentView[] members(int group) {
        if (members[group] == null) {
            members[group] = Arrays.stream(actors)
                    .filter(actor -> actor.troupe.group() == group)
                    .toArray(AgentView[]::new);
        }
        return members[group];
    }

    void showNearest(int group, AgentView to, Subject subject) {
        AgentView nearest = nearest(members(group), to);
        if (nearest != null) {
            nearest.show(subject, to);
        }
    }

    /** The nearest other one that is present. */
    static <T extends DiscView> @Nullable T nearest(T[] discs, DiscView to) {
        T nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (T disc : discs) {
            if (disc.present && disc != to && disc.squaredDistanceTo(to) < least) {
                nearest = disc;
                least = disc.squaredDistanceTo(to);
            }
        }
        return nearest;
    }
}
