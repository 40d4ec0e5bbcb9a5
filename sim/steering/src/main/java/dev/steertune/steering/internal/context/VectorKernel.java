package dev.steertune.steering.internal.context;

import dev.steertune.steering.internal.portable.JavaOnly;
import dev.steertune.steering.spi.math.Degrees;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel} on the Vector API, at the machine's own width: a lane for each disc when projecting, and for
 * each receptor when painting.
 *
 * <p>No vector is passed to or from a method of ours, none depends on a branch, and no loop starts from a constant one:
 * each of those makes Java 17 allocate it. That is why the two painting loops are written out twice. Maxima are taken
 * on the floats' bits as integers, which is quicker, and right whenever the larger one is not negative.
 */
@JavaOnly
final class VectorKernel implements ContextKernel {
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > Receptors.PADDING
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final FloatVector ZERO = FloatVector.zero(FLOATS);
    private static final FloatVector ONE = FloatVector.broadcast(FLOATS, 1f);
    private static final FloatVector RIGHT_ANGLE = FloatVector.broadcast(FLOATS, 90f);
    private static final FloatVector HALF_TURN = FloatVector.broadcast(FLOATS, 180f);

    private final MapOperations maps = new VectorMapOperations();

    VectorKernel() {
        if (FLOATS.length() < 4) {
            throw new UnsupportedOperationException("this processor has no vectors worth using");
        }
    }

    @Override
    public MapOperations maps() {
        return maps;
    }

    @Override
    public void project(ArcBuffer discs, ArcFalloff profile, float furthest) {
        for (int i = 0; i < discs.count; i += FLOATS.length()) {
            directions(discs, i);
            widths(discs, i, profile);
            strengths(discs, i, profile, furthest);
        }
    }

    private static void directions(ArcBuffer discs, int i) {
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
    private static void widths(ArcBuffer discs, int i, ArcFalloff profile) {
        FloatVector x = FloatVector.fromArray(FLOATS, discs.x, i);
        FloatVector y = FloatVector.fromArray(FLOATS, discs.y, i);
        FloatVector distance = x.mul(x).add(y.mul(y)).sqrt();
        FloatVector size = FloatVector.fromArray(FLOATS, discs.radius, i)
                .add(profile.padding())
                .mul(profile.sizeFactor());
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

    private static void strengths(ArcBuffer discs, int i, ArcFalloff profile, float furthest) {
        FloatVector gap = FloatVector.fromArray(FLOATS, discs.strength, i);
        FloatVector share =
                ZERO.blend(gap, ZERO.lt(gap)).sub(profile.minRange()).mul(profile.perRange());
        FalloffFunction mapping = profile.mapping();
        share.mul(mapping.square)
                .add(mapping.linear)
                .mul(share)
                .add(share.sqrt().mul(mapping.root))
                .add(mapping.constant)
                .blend(ZERO, share.lt(ZERO))
                .blend(ZERO, share.compare(VectorOperators.GT, furthest))
                .intoArray(discs.strength, i);
    }

    /** Beyond the threshold a falling mapping is negative, so the maximum cuts it off at no cost. */
    @Override
    public void paint(ArcBuffer arcs, float threshold, FalloffFunction mapping, Receptors receptors, float[] map) {
        if (mapping.rises()) {
            ScalarKernel.INSTANCE.paint(arcs, threshold, mapping, receptors, map);
            return;
        }
        for (int k = 0; k < receptors.size; k += FLOATS.length()) {
            if (mapping.root == 0) {
                paintPolynomial(arcs, 1 / threshold, mapping.linear, mapping.square, receptors.angle, map, k);
            } else {
                paintRoot(arcs, 1 / threshold, receptors.angle, map, k);
            }
        }
    }

    private static void paintPolynomial(
            ArcBuffer arcs, float perDegree, float linear, float square, float[] angles, float[] map, int k) {
        FloatVector angle = FloatVector.fromArray(FLOATS, angles, k);
        IntVector strongest = IntVector.broadcast(INTS, 0);
        float[] centre = arcs.centre;
        float[] half = arcs.half;
        float[] strength = arcs.strength;
        for (int i = 0, count = arcs.count; i < count; i++) {
            FloatVector outside = HALF_TURN
                    .sub(half[i])
                    .sub(angle.sub(centre[i]).abs().sub(HALF_TURN).abs());
            FloatVector share =
                    outside.reinterpretAsInts().max(0).reinterpretAsFloats().mul(perDegree);
            FloatVector value = share.mul(square).add(linear).mul(share).add(ONE);
            strongest = strongest.max(value.mul(strength[i]).reinterpretAsInts());
        }
        strongest.reinterpretAsFloats().intoArray(map, k);
    }

    private static void paintRoot(ArcBuffer arcs, float perDegree, float[] angles, float[] map, int k) {
        FloatVector angle = FloatVector.fromArray(FLOATS, angles, k);
        IntVector strongest = IntVector.broadcast(INTS, 0);
        float[] centre = arcs.centre;
        float[] half = arcs.half;
        float[] strength = arcs.strength;
        for (int i = 0, count = arcs.count; i < count; i++) {
            FloatVector outside = HALF_TURN
                    .sub(half[i])
                    .sub(angle.sub(centre[i]).abs().sub(HALF_TURN).abs());
            FloatVector share =
                    outside.reinterpretAsInts().max(0).reinterpretAsFloats().mul(perDegree);
            strongest = strongest.max(ONE.sub(share.sqrt()).mul(strength[i]).reinterpretAsInts());
        }
        strongest.reinterpretAsFloats().intoArray(map, k);
    }
}
