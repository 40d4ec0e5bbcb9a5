package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** With the scalar kernel: vectors are objects until the JIT compiles them away, which the benchmarks check. */
    @ParameterizedTest
    @MethodSource("dev.steertune.simulator.spi.simulation.Play#combiners")
    void aSteadyStepAllocatesNothing(String combiner) {
        SteeringFactory steeringFactory = Play.steeringFactory(
                combiner,
                String.join(", ", BuiltinSteeringTypes.INSTANCE.behaviours().keySet()));
        System.setProperty("steertune.kernel", "scalar");
        try {
            for (String name : List.of("tasks/route", "tasks/collect", "tasks/tag", "tasks/flock", "traps/doorway")) {
                PreparedScenario scenario = Play.shipped(name);
                // The JVM allocates when it loads or compiles a class. Our code would do so at the same step twice.
                List<Integer> steps = allocatingSteps(warmedUp(scenario, steeringFactory));
                steps.retainAll(allocatingSteps(warmedUp(scenario, steeringFactory)));
                // Buffers are made at their first use, and grow when they pass their largest size.
                assertThat(steps).as(name).hasSizeLessThan(25);
            }
        } finally {
            System.clearProperty("steertune.kernel");
        }
    }

    /** A new episode. Each controller first decides once in a crowd, which grows its own buffers. */
    private static Episode warmedUp(PreparedScenario scenario, SteeringFactory steeringFactory) {
        Perception crowded = new Perception();
        crowded.heading().set(1, 0);
        crowded.target().set(5, 0);
        for (int i = 0; i < 100; i++) {
            crowded.obstacles().add(1, 0.01f * i, 0.1f);
        }
        SteeringFactory warmed = (spec, agent, seed) -> {
            AgentSteering steering = steeringFactory.create(spec, agent, seed);
            steering.steer(crowded, new Vector2());
            return steering;
        };
        return new Episode(scenario, warmed, 1);
    }

    private static List<Integer> allocatingSteps(Episode episode) {
        List<Integer> steps = new ArrayList<>();
        for (int step = 0; step < 200 && !episode.isOver(); step++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            episode.step();
            if (THREADS.getCurrentThreadAllocatedBytes() > before) {
                steps.add(step);
            }
        }
        return steps;
    }
}
