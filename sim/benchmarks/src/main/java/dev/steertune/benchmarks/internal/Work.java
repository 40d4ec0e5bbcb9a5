package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.internal.world.Brain;
import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import java.util.Locale;

/** What a run did, by which the two sides of a comparison are shown to do the same. */
final class Work {
    long steps;
    long neighbours;
    double distance;

    /** Counts what our agents perceive. */
    Brains counting(Brains brains) {
        return (scenario, squad, seed) -> {
            Brain brain = brains.create(scenario, squad, seed);
            return new Brain() {
                @Override
                public void steer(Perception seen, Vector2 acceleration) {
                    steps++;
                    neighbours += seen.obstacles().count() + seen.neighbours().count();
                    distance += seen.velocity().length() * scenario.timeStep();
                    brain.steer(seen, acceleration);
                }

                @Override
                public float range(Sense sense) {
                    return brain.range(sense);
                }
            };
        };
    }

    String perAgent(int agents) {
        return String.format(
                Locale.ROOT,
                "%.1f neighbours a step; %.0f steps and a path of %.2f an agent",
                (double) neighbours / steps,
                (double) steps / agents,
                distance / agents);
    }
}
