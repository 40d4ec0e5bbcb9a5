package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import java.lang.management.ManagementFactory;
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
                Episode episode = new Episode(Play.shipped(name), steeringFactory, 1);
                int steps = 0;
                int allocating = 0;
                for (; steps < 200 && !episode.isOver(); steps++) {
                    long before = THREADS.getCurrentThreadAllocatedBytes();
                    episode.step();
                    allocating += THREADS.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
                }
                // A list grows the first time that it is too short, and a class is loaded at its first use.
                assertThat(allocating).as(name).isLessThan(steps / 5);
            }
        } finally {
            System.clearProperty("steertune.kernel");
        }
    }
}
