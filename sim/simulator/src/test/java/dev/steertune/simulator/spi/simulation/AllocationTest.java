package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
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
    void aStepAllocatesNothing(String combiner) {
        SteeringFactory steeringFactory = Play.steeringFactory(
                combiner,
                String.join(", ", BuiltinSteeringTypes.INSTANCE.behaviours().keySet()));
        System.setProperty("steertune.kernel", "scalar");
        try {
            for (String name : List.of("tasks/route", "tasks/collect", "tasks/tag", "tasks/flock", "traps/doorway")) {
                PreparedScenario scenario = Play.shipped(name);
                // The first episode loads classes, and grows each controller's own buffers to what it perceives.
                List<AgentSteering> used = new ArrayList<>();
                SteeringFactory recording = (spec, agent, seed) -> {
                    used.add(steeringFactory.create(spec, agent, seed));
                    return used.get(used.size() - 1);
                };
                allocatingSteps(new Episode(scenario, recording, 1));
                Episode measured = new Episode(scenario, (spec, agent, seed) -> used.remove(0), 1);
                assertThat(allocatingSteps(measured)).as(name).isEmpty();
            }
        } finally {
            System.clearProperty("steertune.kernel");
        }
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
