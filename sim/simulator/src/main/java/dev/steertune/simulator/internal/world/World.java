package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.scenario.Obstacle;
import dev.steertune.simulator.internal.scenario.Pickup;
import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.space.Surroundings;
import dev.steertune.steering.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of one episode. */
final class World {
    /** How many steps a lone agent's list of near obstacles should last. */
    private static final int STEPS_PER_SEARCH = 4;

    final Scene scene;
    final double timeStep;
    final Scenario.OnCollision onCollision;
    final Actor[] actors;
    final Prop[] obstacles;
    final Prop[] pickups;
    final Movers movers;
    final Surroundings near;

    /** The groups that flock, and the game of tag if there is one. */
    final List<Party> parties = new ArrayList<>();

    int steps;
    int collisions;
    int pickupsTaken;
    int catches;

    private final Actor[][] members;

    World(Scene scene, Brains brains, long seed) {
        this.scene = scene;
        Scenario scenario = scene.scenario();
        timeStep = scenario.timeStep();
        onCollision = scenario.onCollision();
        obstacles = new Prop[scene.movingObstacles.size()];
        Arrays.setAll(obstacles, i -> {
            Obstacle.Circle circle = scene.movingObstacles.get(i);
            return new Prop(circle.center(), circle.radius(), circle.motion());
        });
        pickups = new Prop[scenario.pickups().size()];
        Arrays.setAll(pickups, i -> {
            Pickup pickup = scenario.pickups().get(i);
            return new Prop(pickup.at(), pickup.radius(), pickup.motion());
        });
        actors = Casting.actors(scene, brains, seed);
        members = new Actor[scene.troupes.size()][];
        movers = new Movers(actors, obstacles, timeStep);
        near = new Surroundings(scene.terrain, actors.length == 1 ? STEPS_PER_SEARCH * movers.longestStep : 0);
        for (Actor actor : actors) {
            actor.mission = Missions.of(actor, this);
        }
    }

    double time() {
        return steps * timeStep;
    }

    Actor[] members(int group) {
        if (members[group] == null) {
            members[group] = Arrays.stream(actors)
                    .filter(actor -> actor.troupe.group() == group)
                    .toArray(Actor[]::new);
        }
        return members[group];
    }

    void showNearest(int group, Actor to, Subject subject) {
        Actor nearest = nearest(members(group), to);
        if (nearest != null) {
            nearest.show(subject, to);
        }
    }

    /** The nearest other one that is present. */
    static <T extends Disc> @Nullable T nearest(T[] discs, Disc to) {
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
