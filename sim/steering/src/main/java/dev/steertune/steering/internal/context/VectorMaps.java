package dev.steertune.steering.internal.context;

import static dev.steertune.steering.internal.context.VectorKernel.FLOATS;
import static dev.steertune.steering.internal.context.VectorKernel.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** {@link Maps} with a lane for each receptor, written to the rules of {@link VectorKernel}. */
final class VectorMaps extends Maps {
    @Override
    void favour(Ring ring, float x, float y, float bonus, float[] map) {
        for (int i = 0; i < ring.size; i += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, ring.x, i)
                    .mul(x)
                    .add(FloatVector.fromArray(FLOATS, ring.y, i).mul(y))
                    .add(1f)
                    .mul(bonus)
                    .add(FloatVector.fromArray(FLOATS, map, i))
                    .intoArray(map, i);
        }
    }

    @Override
    void blur(Ring ring, float[] unrolled, float side, float[] map) {
        for (int i = 0; i < ring.size; i += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, unrolled, i)
                    .add(FloatVector.fromArray(FLOATS, unrolled, i + 2))
                    .mul(side)
                    .add(FloatVector.fromArray(FLOATS, unrolled, i + 1).mul(1 - 2 * side))
                    .intoArray(map, i);
        }
    }

    @Override
    void blend(Ring ring, float[] past, float kept, float[] map) {
        for (int i = 0; i < ring.size; i += FLOATS.length()) {
            FloatVector mixed = FloatVector.fromArray(FLOATS, past, i)
                    .mul(kept)
                    .add(FloatVector.fromArray(FLOATS, map, i).mul(1 - kept));
            mixed.intoArray(map, i);
            mixed.intoArray(past, i);
        }
    }

    @Override
    float least(Ring ring, float[] danger) {
        IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        for (int i = 0; i < ring.size; i += FLOATS.length()) {
            least = least.min(FloatVector.fromArray(FLOATS, danger, i)
                    .add(FloatVector.fromArray(FLOATS, ring.blank, i))
                    .reinterpretAsInts());
        }
        return Float.intBitsToFloat(least.reduceLanes(VectorOperators.MIN));
    }

    /** A utility may be negative, so all but its sign bit is then flipped, which makes integers sort as the floats do. */
    @Override
    float rate(Ring ring, float[] danger, float[] interest, Preference preference, float limit, float[] utility) {
        IntVector most = IntVector.broadcast(INTS, Integer.MIN_VALUE);
        for (int i = 0; i < ring.size; i += FLOATS.length()) {
            FloatVector risk = FloatVector.fromArray(FLOATS, danger, i);
            FloatVector excess =
                    risk.sub(preference.freeDanger()).reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector worth = FloatVector.fromArray(FLOATS, interest, i)
                    .mul(preference.interestWeight())
                    .sub(excess.mul(preference.dangerWeight()));
            worth.intoArray(utility, i);
            IntVector bits = FloatVector.broadcast(FLOATS, Float.NEGATIVE_INFINITY)
                    .blend(
                            worth,
                            risk.add(FloatVector.fromArray(FLOATS, ring.blank, i))
                                    .compare(VectorOperators.LE, limit))
                    .reinterpretAsInts();
            most = most.max(bits.lanewise(
                    VectorOperators.XOR, bits.lanewise(VectorOperators.ASHR, 31).and(Integer.MAX_VALUE)));
        }
        int bits = most.reduceLanes(VectorOperators.MAX);
        return Float.intBitsToFloat(bits ^ (bits >> 31 & Integer.MAX_VALUE));
    }

    /** Nearly always there is just one, and then the sum of their marked indexes names it. */
    @Override
    int select(Ring ring, float[] danger, float limit, float[] utility, float enough, int[] receptors) {
        IntVector sums = IntVector.broadcast(INTS, 0);
        for (int i = 0; i < ring.size; i += FLOATS.length()) {
            FloatVector none = FloatVector.broadcast(FLOATS, 0f);
            FloatVector safe = none.blend(
                    IntVector.fromArray(INTS, ring.marked, i).reinterpretAsFloats(),
                    FloatVector.fromArray(FLOATS, danger, i).compare(VectorOperators.LE, limit));
            sums = sums.add(
                    none.blend(safe, FloatVector.fromArray(FLOATS, utility, i).compare(VectorOperators.GE, enough))
                            .reinterpretAsInts());
        }
        receptors[0] = sums.reduceLanes(VectorOperators.ADD) - Ring.MARK;
        boolean single = receptors[0] >= 0 && receptors[0] < ring.size;
        return single ? 1 : super.select(ring, danger, limit, utility, enough, receptors);
    }
}
