package dev.steertune.benchmarks.internal;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import java.util.Locale;

/** What a run did, by which the two sides of a comparison are shown to do the same. */
final class WorkCounter {
    long steps;
    long neighbours;
    double distance;

    /** Counts what our agents perceive. */
    SteeringFactory counting(SteeringFactory steeringFactory) {
        return (scenario, agentSpec, seed) -> {
            AgentSteering steering = steeringFactory.create(scenario, agentSpec, seed);
            return new AgentSteering() {
                @Override
                public void steer(Perception seen, Vector2 acceleration) {
                    steps++;
                    neighbours += seen.obstacles().count() + seen.neighbours().count();
                    distance += seen.velocity().length() * scenario.timeStep();
                    steering.steer(seen, acceleration);
                }

                @Override
                public float range(Sense sense) {
                    return steering.range(sense);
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
