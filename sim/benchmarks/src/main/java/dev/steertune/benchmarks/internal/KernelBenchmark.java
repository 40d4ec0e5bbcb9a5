package dev.steertune.benchmarks.internal;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.internal.context.ArcBuffer;
import dev.steertune.steering.internal.context.ArcFalloff;
import dev.steertune.steering.internal.context.ContextKernel;
import dev.steertune.steering.internal.context.FalloffFunction;
import dev.steertune.steering.internal.context.Kernels;
import dev.steertune.steering.internal.context.Receptors;
import dev.steertune.steering.internal.context.ScalarKernel;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One context map of 32 receptors with the paper's defaults, from the objects' places to the finished map. */
@State(Scope.Thread)
public class KernelBenchmark {
    private static final int RECEPTORS = 32;
    private static final float THRESHOLD = 89;
    private static final float RANGE = 3;
    private static final ArcFalloff SIGHT = new ArcFalloff(0, RANGE, FalloffFunction.INVERSE_LINEAR, false, 0);

    /** Too many for the branch predictor to learn. */
    private static final int INPUTS = 1024;

    @Param({"16", "48"})
    public int objects;

    private final Perception[] inputs = new Perception[INPUTS];
    private final ContextKernel vector = Kernels.preferred();
    private final Receptors ring = Receptors.of(RECEPTORS);
    private final ArcBuffer arcs = new ArcBuffer();
    private final float[] map = ring.newMap();
    private final float[] receptorX = new float[RECEPTORS];
    private final float[] receptorY = new float[RECEPTORS];
    private int next;

    @Setup
    public void scatter() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < INPUTS; i++) {
            inputs[i] = new Perception();
            for (int k = 0; k < objects; k++) {
                inputs[i].obstacles().add((float) random.nextDouble(-2, 2), (float) random.nextDouble(-2, 2), 0.1f);
            }
        }
        for (int k = 0; k < RECEPTORS; k++) {
            receptorX[k] = (float) Math.cos(2 * Math.PI * k / RECEPTORS);
            receptorY[k] = (float) Math.sin(2 * Math.PI * k / RECEPTORS);
        }
        float[] expected = paper().clone();
        next = 0;
        float[] actual = vector();
        if (IntStream.range(0, RECEPTORS).anyMatch(k -> Math.abs(expected[k] - actual[k]) > 1e-3)) {
            throw new IllegalStateException("the kernel and the paper's algorithm give different maps");
        }
    }

    @Benchmark
    public float[] vector() {
        return paint(vector);
    }

    @Benchmark
    public float[] scalar() {
        return paint(ScalarKernel.INSTANCE);
    }

    /** Algorithm 1: an arc cosine for every object and receptor. */
    @Benchmark
    public float[] paper() {
        Discs discs = inputs[next++ & (INPUTS - 1)].obstacles();
        double threshold = Math.toRadians(THRESHOLD);
        Arrays.fill(map, 0);
        for (int i = 0; i < discs.count(); i++) {
            double distance = Math.sqrt(discs.x(i) * discs.x(i) + discs.y(i) * discs.y(i));
            for (int k = 0; k < RECEPTORS && distance <= RANGE; k++) {
                double angle = Math.acos((receptorX[k] * discs.x(i) + receptorY[k] * discs.y(i)) / distance);
                if (angle <= threshold) {
                    map[k] = Math.max(map[k], (float) ((1 - angle / threshold) * (1 - distance / RANGE)));
                }
            }
        }
        return map;
    }

    private float[] paint(ContextKernel kernel) {
        arcs.clear();
        arcs.addDiscs(inputs[next++ & (INPUTS - 1)].obstacles());
        kernel.project(arcs, SIGHT, 1);
        kernel.paint(arcs, THRESHOLD, FalloffFunction.INVERSE_LINEAR, ring, map);
        return map;
    }
}
