package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.engine.Seeds;
import dev.steertune.simulator.internal.scenario.Point;
import dev.steertune.simulator.internal.scenario.Spawn;
import dev.steertune.simulator.internal.scenario.Squad;
import dev.steertune.simulator.internal.scenario.Task;
import dev.steertune.steering.ControllerFactory;
import java.util.ArrayList;
import java.util.List;

/** Makes an episode's agents: their places, headings and brains. */
final class Casting {
    private Casting() {}

    private record Start(Point at, double headingX, double headingY) {}

    /** Made in one go, after their places are drawn, so that a crowd lies in one run of memory. */
    static Actor[] actors(Scene scene, Brains brains, long seed) {
        List<Start> starts = starts(scene, seed);
        Actor[] actors = new Actor[scene.agentCount];
        int index = 0;
        for (Scene.Troupe troupe : scene.troupes) {
            Squad squad = troupe.squad();
            // A crowd with a controller each would not fit the processor's caches.
            boolean shares = squad.count() > 1
                    && troupe.controller()
                            .map(ControllerFactory::isShareable)
                            .orElseGet(() -> brains.isShareable(scene.scenario(), squad));
            for (int i = 0; i < squad.count(); i++, index++) {
                Brain brain = shares && i > 0
                        ? actors[index - 1].brain
                        : brain(scene, troupe, brains, (int) Seeds.derive(seed, "controller", index));
                Start start = starts.get(index);
                actors[index] = new Actor(index, troupe, start.at, start.headingX, start.headingY, brain);
            }
        }
        return actors;
    }

    private static List<Start> starts(Scene scene, long seed) {
        List<Start> starts = new ArrayList<>(scene.agentCount);
        Spawner spawner = null;
        for (Scene.Troupe troupe : scene.troupes) {
            Squad squad = troupe.squad();
            if (spawner == null && squad.spawn().isRandom()) {
                spawner = new Spawner(scene, Seeds.derive(seed, "spawn", 0));
            }
            for (int i = 0; i < squad.count(); i++) {
                Point at = spawner == null ? squad.spawn().min() : spawner.place(squad);
                double heading = Math.toRadians(heading(squad, at, spawner == null ? 0 : spawner.signed()));
                starts.add(new Start(at, exact(StrictMath.cos(heading)), exact(StrictMath.sin(heading))));
            }
        }
        return starts;
    }

    private static Brain brain(Scene scene, Scene.Troupe troupe, Brains brains, int dice) {
        return troupe.controller().isPresent()
                ? Brain.of(troupe.controller().get().create(dice))
                : brains.create(scene.scenario(), troupe.squad(), dice);
    }

    /** As given; else towards the goal; else, for a crowd, at random. The chance runs from -1 to 1. */
    private static double heading(Squad squad, Point at, double chance) {
        Spawn spawn = squad.spawn();
        double noise = chance * spawn.headingNoise();
        if (spawn.heading().isPresent()) {
            return spawn.heading().getAsDouble() + noise;
        }
        Point goal = squad.task() instanceof Task.Route route
                ? route.waypoints().get(0)
                : squad.task() instanceof Task.Rest rest ? rest.at() : null;
        if (goal != null) {
            return Math.toDegrees(StrictMath.atan2(goal.y() - at.y(), goal.x() - at.x())) + noise;
        }
        return squad.count() > 1 ? 180 * chance : noise;
    }

    /** The cosine of 90 degrees is 6e-17 in doubles, which would pick a side where none should be picked. */
    private static double exact(double component) {
        return Math.abs(component) < 1e-15 ? 0 : component;
    }
}
