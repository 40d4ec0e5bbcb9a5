package dev.steertune.steering.internal.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KernelTest {
    private static Perception scatter(Random random) {
        Perception seen = new Perception();
        for (int i = random.nextInt(70); i > 0; i--) {
            // Some lie exactly on an axis, or on the agent.
            float x = random.nextInt(8) == 0 ? 0 : 12 * random.nextFloat() - 6;
            float y = random.nextInt(8) == 0 ? 0 : 12 * random.nextFloat() - 6;
            seen.obstacles().add(x, y, random.nextFloat());
        }
        return seen;
    }

    private static float[] map(
            ContextKernel kernel,
            Discs discs,
            ArcFalloff sight,
            float threshold,
            FalloffFunction mapping,
            int receptors) {
        Receptors ring = Receptors.of(receptors);
        float[] map = ring.newMap();
        ArcBuffer arcs = new ArcBuffer();
        arcs.addDiscs(discs);
        kernel.project(arcs, sight, 1);
        kernel.paint(arcs, threshold, mapping, ring, map);
        return Arrays.copyOf(map, receptors);
    }

    /** Algorithm 1 of the paper, line by line, with the distance mapped once. */
    private static double[] algorithmOne(
            Discs objects,
            int receptors,
            double theta,
            double near,
            double far,
            DoubleUnaryOperator f,
            DoubleUnaryOperator g) {
        double[] map = new double[receptors];
        for (int o = 0; o < objects.count(); o++) {
            double distance = Math.hypot(objects.x(o), objects.y(o));
            if (distance < near || distance > far) {
                continue;
            }
            for (int k = 0; k < receptors; k++) {
                double direction = 2 * Math.PI * k / receptors;
                double cosine = (Math.cos(direction) * objects.x(o) + Math.sin(direction) * objects.y(o)) / distance;
                double omega = Math.acos(Math.max(-1, Math.min(1, cosine)));
                if (omega <= theta) {
                    map[k] = Math.max(
                            map[k], f.applyAsDouble(omega / theta) * g.applyAsDouble((distance - near) / (far - near)));
                }
            }
        }
        return map;
    }

    private static DoubleUnaryOperator formula(FalloffFunction mapping) {
        return switch (mapping) {
            case LINEAR -> x -> x;
            case SQUARED -> x -> x * x;
            case SQUARE_ROOT -> Math::sqrt;
            case INVERSE_LINEAR -> x -> 1 - x;
            case INVERSE_SQUARED -> x -> 1 - x * x;
            case INVERSE_SQUARE_ROOT -> x -> 1 - Math.sqrt(x);
        };
    }

    @Test
    void theVectorKernelIsTheOneInUse() {
        assertThat(Kernels.preferred().getClass().getSimpleName()).isEqualTo("VectorKernel");
    }

    @Property(tries = 300, seed = "1")
    void theKernelAgreesWithThePapersAlgorithm(
            @ForAll long seed, @ForAll FalloffFunction angle, @ForAll FalloffFunction distance) {
        Random random = new Random(seed);
        Discs objects = scatter(random).obstacles();
        int receptors = 4 + random.nextInt(70);
        float threshold = 20 + 160 * random.nextFloat();
        double[] expected =
                algorithmOne(objects, receptors, Math.toRadians(threshold), 0.5, 5, formula(angle), formula(distance));
        float[] actual = map(
                Kernels.preferred(), objects, new ArcFalloff(0.5f, 5, distance, false, 0), threshold, angle, receptors);
        // A root is steep at 0, where it magnifies the arc tangent's error of 2e-6.
        double tolerance = angle.root == 0 ? 2e-5 : 3e-3;
        assertThat(IntStream.range(0, receptors).mapToDouble(k -> actual[k]).toArray())
                .containsExactly(expected, within(tolerance));
    }

    /** Coarse values, so that ties are common. */
    private static float[] coarseMap(Receptors ring, Random random, int levels) {
        float[] map = ring.newMap();
        for (int i = 0; i < map.length; i++) {
            map[i] = random.nextInt(levels) / (float) levels;
        }
        return map;
    }

    private static String decisions(MapOperations maps, long seed, Solver solver) {
        Random random = new Random(seed);
        Receptors ring = Receptors.of(4 + random.nextInt(70));
        int levels = 1 << random.nextInt(12);
        MapSmoothing smoothing = new MapSmoothing(maps, ring, random.nextInt(2) * 0.2f, random.nextInt(2) * 0.3f);
        UtilityFunction utilityFunction =
                solver.utilityFunction(random.nextFloat(), random.nextFloat(), 5 * random.nextFloat());
        DirectionSelector decision = new DirectionSelector(maps, ring, utilityFunction, true, 1);
        StringBuilder made = new StringBuilder();
        for (int step = 0; step < 3; step++) {
            float[] danger = coarseMap(ring, random, levels);
            float[] interest = coarseMap(ring, random, levels);
            maps.favour(ring, 0.6f, -0.8f, random.nextInt(2) * 0.1f, interest);
            smoothing.apply(danger);
            Vector2 direction = new Vector2();
            decision.choose(danger, interest, new Vector2().set(0.6f, -0.8f), direction);
            made.append(direction).append(Arrays.toString(Arrays.copyOf(danger, ring.size)));
        }
        return made.toString();
    }

    @Property(tries = 600, seed = "3")
    void bothKernelsSmoothAndDecideAlike(@ForAll long seed, @ForAll Solver solver) {
        assertThat(decisions(Kernels.preferred().maps(), seed, solver))
                .isEqualTo(decisions(ScalarKernel.INSTANCE.maps(), seed, solver));
    }

    @Property(tries = 600, seed = "2")
    void bothKernelsGiveTheSameBits(
            @ForAll long seed,
            @ForAll FalloffFunction angle,
            @ForAll FalloffFunction distance,
            @ForAll boolean sizeAware) {
        Random random = new Random(seed);
        Discs objects = scatter(random).obstacles();
        int receptors = 4 + random.nextInt(70);
        float threshold = random.nextInt(5) == 0 ? 180 : 0.1f + 179 * random.nextFloat();
        ArcFalloff sight =
                new ArcFalloff(random.nextInt(2), 6 * random.nextFloat(), distance, sizeAware, random.nextFloat());
        // Arrays.equals compares the bits, and so tells -0 from 0.
        assertThat(Arrays.equals(
                        map(Kernels.preferred(), objects, sight, threshold, angle, receptors),
                        map(ScalarKernel.INSTANCE, objects, sight, threshold, angle, receptors)))
                .isTrue();
    }
}
