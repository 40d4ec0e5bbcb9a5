package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.simulator.spi.simulation.Play.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Under default parameters, a scene that is scaled, mirrored or moved plays out scaled, mirrored or moved. */
class InvarianceTest {
    /** Steering is chaotic, so rounding grows; this is long enough to pass the first obstacles. */
    private static final double SECONDS = 2;

    private record Frame(double scale, double flip, double shift) {
        String point(double x, double y) {
            return "[" + (x * scale + shift) + ", " + (y * scale * flip + shift) + "]";
        }

        String scenario(long seed) {
            Random random = new Random(Seeds.derive(seed, "scene", 0));
            List<String> obstacles = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                obstacles.add(
                        "{type: circle, center: " + point(1.5 + 3 * random.nextDouble(), 3 * random.nextDouble() - 1.5)
                                + ", radius: " + scale * (0.1 + 0.3 * random.nextDouble()) + "}");
            }
            obstacles.add("{type: wall, from: " + point(0, 1 + random.nextDouble()) + ", to: "
                    + point(5, 2 * random.nextDouble()) + "}");
            return "{timeLimit: " + SECONDS + ", obstacles: " + obstacles + ", pickups: [{at: " + point(2, -1)
                    + "}], agents: [{start: " + point(0, 0) + ", body: {radius: " + 0.25 * scale + ", maxSpeed: "
                    + 2 * scale + ", maxAcceleration: " + 6 * scale + "}, route: {waypoints: ["
                    + point(9, random.nextDouble()) + "]}}]}";
        }

        State end(long seed, String combiner, String behaviours) {
            SteeringFactory steeringFactory = Play.steeringFactory(
                    "{type: " + combiner + ", handedness: " + (flip > 0 ? "right" : "left") + "}", behaviours);
            State end = new Play(scenario(seed), steeringFactory).last(0);
            return new State((end.x() - shift) / scale, (end.y() - shift) / scale * flip, 0, 0, 0, true);
        }
    }

    /** How far each of some hundred episodes ends from its twin, in rising order. */
    private static double[] misses(Frame frame) {
        List<String> behaviours =
                List.copyOf(BuiltinSteeringTypes.INSTANCE.behaviours().keySet());
        return IntStream.range(0, 2 * behaviours.size())
                .boxed()
                .flatMapToDouble(seed -> Play.combiners().stream().mapToDouble(combiner -> {
                    String defaultBehaviours = behaviours.get(seed % behaviours.size()) + ", seek";
                    return frame.end(seed, combiner, defaultBehaviours)
                            .distanceTo(new Frame(1, 1, 0).end(seed, combiner, defaultBehaviours));
                }))
                .sorted()
                .toArray();
    }

    /** Now and then rounding flips a combiner's switch a step sooner, which moves the end by less than a radius. */
    private static void assertAlike(Frame frame) {
        double[] misses = misses(frame);
        assertThat(misses[misses.length * 97 / 100]).isLessThan(1e-3);
        assertThat(misses[misses.length - 1]).isLessThan(0.25);
    }

    @Test
    void scaledByAHundred() {
        assertAlike(new Frame(100, 1, 0));
    }

    @Test
    void scaledByAPowerOfTwoWhichRoundsNothing() {
        assertThat(misses(new Frame(128, 1, 0))).containsOnly(0);
    }

    @Test
    void mirroredWithTheHandednessFlipped() {
        assertAlike(new Frame(1, -1, 0));
    }

    @Test
    void tenMillionUnitsFromTheOrigin() {
        assertAlike(new Frame(1, 1, 1e7));
    }
}
