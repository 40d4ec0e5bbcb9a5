package dev.steertune.steering.internal.context;

import dev.steertune.steering.internal.math.Degrees;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel} on the Vector API, at the machine's own width: a lane for each disc when projecting, and for
 * each receptor when painting.
 *
 * <p>No vector is passed to or from a method of ours, because one that the JIT fails to inline is allocated. Maxima
 * are taken on the floats' bits as integers: that is quicker, and right whenever the larger one is not negative.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > Ring.PADDING
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final FloatVector ZERO = FloatVector.zero(FLOATS);
    private static final FloatVector ONE = FloatVector.broadcast(FLOATS, 1f);
    private static final FloatVector RIGHT_ANGLE = FloatVector.broadcast(FLOATS, 90f);
    private static final FloatVector HALF_TURN = FloatVector.broadcast(FLOATS, 180f);
    private static final IntVector ZERO_BITS = ZERO.reinterpretAsInts();

    VectorKernel() {
        if (FLOATS.length() < 4) {
            throw new UnsupportedOperationException("this processor has no vectors worth using");
        }
    }

    @Override
    public void project(Arcs discs, Sight sight) {
        for (int i = 0; i < discs.count; i += FLOATS.length()) {
            directions(discs, i);
            widths(discs, i, sight);
            strengths(discs, i, sight);
        }
    }

    private static void directions(Arcs discs, int i) {
        FloatVector x = FloatVector.fromArray(FLOATS, discs.x, i);
        FloatVector y = FloatVector.fromArray(FLOATS, discs.y, i);
        FloatVector across = x.abs();
        FloatVector up = y.abs();
        VectorMask<Float> steep = across.lt(up);
        FloatVector t = up.blend(across, steep).div(across.blend(up, steep).add(Degrees.TINY));
        FloatVector tt = t.mul(t);
        FloatVector angle = tt.mul(Degrees.A11)
                .add(Degrees.A9)
                .mul(tt)
                .add(Degrees.A7)
                .mul(tt)
                .add(Degrees.A5)
                .mul(tt)
                .add(Degrees.A3)
                .mul(tt)
                .add(Degrees.A1)
                .mul(t);
        angle = angle.blend(RIGHT_ANGLE.sub(angle), steep);
        angle = angle.blend(HALF_TURN.sub(angle), x.lt(ZERO));
        angle.blend(angle.neg(), y.lt(ZERO)).intoArray(discs.centre, i);
    }

    /** Leaves each disc's gap where its strength will go. */
    private static void widths(Arcs discs, int i, Sight sight) {
        FloatVector x = FloatVector.fromArray(FLOATS, discs.x, i);
        FloatVector y = FloatVector.fromArray(FLOATS, discs.y, i);
        FloatVector distance = x.mul(x).add(y.mul(y)).sqrt();
        FloatVector size = FloatVector.fromArray(FLOATS, discs.radius, i)
                .add(sight.padding())
                .mul(sight.sizeFactor());
        distance.sub(size).intoArray(discs.strength, i);
        FloatVector sine = size.div(distance.add(Degrees.TINY));
        sine = ONE.blend(sine, sine.lt(ONE));
        FloatVector series = sine.mul(Degrees.S3)
                .add(Degrees.S2)
                .mul(sine)
                .add(Degrees.S1)
                .mul(sine)
                .add(RIGHT_ANGLE);
        RIGHT_ANGLE.sub(ONE.sub(sine).sqrt().mul(series)).intoArray(discs.half, i);
    }

    private static void strengths(Arcs discs, int i, Sight sight) {
        FloatVector gap = FloatVector.fromArray(FLOATS, discs.strength, i);
        gap = ZERO.blend(gap, ZERO.lt(gap));
        FloatVector share = gap.sub(sight.minRange()).mul(sight.perRange());
        FloatVector value = share;
        if (sight.mapping().shape == Mapping.Shape.SQUARED) {
            value = value.mul(value);
        } else if (sight.mapping().shape == Mapping.Shape.ROOT) {
            value = value.sqrt();
        }
        if (sight.mapping().inverse) {
            value = ONE.sub(value);
        }
        value.blend(ZERO, share.lt(ZERO)).blend(ZERO, ONE.lt(share)).intoArray(discs.strength, i);
    }

    @Override
    public void paint(Arcs arcs, float threshold, Mapping mapping, Ring ring, float[] map) {
        float perDegree = 1 / threshold;
        Mapping.Shape shape = mapping.shape;
        boolean inverse = mapping.inverse;
        for (int k = 0; k < ring.size; k += FLOATS.length()) {
            FloatVector angle = FloatVector.fromArray(FLOATS, ring.angle, k);
            IntVector strongest = ZERO_BITS;
            for (int i = 0; i < arcs.count; i++) {
                FloatVector outside = HALF_TURN
                        .sub(arcs.half[i])
                        .sub(angle.sub(arcs.centre[i]).abs().sub(HALF_TURN).abs());
                FloatVector share = outside.reinterpretAsInts()
                        .max(ZERO_BITS)
                        .reinterpretAsFloats()
                        .mul(perDegree);
                FloatVector value = share;
                if (shape == Mapping.Shape.SQUARED) {
                    value = share.mul(share);
                } else if (shape == Mapping.Shape.ROOT) {
                    value = share.sqrt();
                }
                // Beyond the threshold an inverse mapping is negative, and the maximum drops it.
                value = inverse ? ONE.sub(value) : value.blend(ZERO, ONE.lt(share));
                strongest = strongest.max(value.mul(arcs.strength[i]).reinterpretAsInts());
            }
            strongest.reinterpretAsFloats().intoArray(map, k);
        }
    }
}
