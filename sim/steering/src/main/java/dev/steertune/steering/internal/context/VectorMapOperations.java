package dev.steertune.steering.internal.context;

import static dev.steertune.steering.internal.context.VectorKernel.FLOATS;
import static dev.steertune.steering.internal.context.VectorKernel.INTS;

import dev.steertune.steering.internal.portable.JavaOnly;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** {@link MapOperations} with a lane for each receptor, written to the rules of {@link VectorKernel}. */
@JavaOnly
final class VectorMapOperations extends MapOperations {
    @Override
    void favour(Receptors receptors, float x, float y, float bonus, float[] map) {
        for (int i = 0; i < receptors.size; i += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, receptors.x, i)
                    .mul(x)
                    .add(FloatVector.fromArray(FLOATS, receptors.y, i).mul(y))
                    .add(1f)
                    .mul(bonus)
                    .add(FloatVector.fromArray(FLOATS, map, i))
                    .intoArray(map, i);
        }
    }

    @Override
    void blur(Receptors receptors, float[] unrolled, float side, float[] map) {
        for (int i = 0; i < receptors.size; i += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, unrolled, i)
                    .add(FloatVector.fromArray(FLOATS, unrolled, i + 2))
                    .mul(side)
                    .add(FloatVector.fromArray(FLOATS, unrolled, i + 1).mul(1 - 2 * side))
                    .intoArray(map, i);
        }
    }

    @Override
    void blend(Receptors receptors, float[] past, float kept, float[] map) {
        for (int i = 0; i < receptors.size; i += FLOATS.length()) {
            FloatVector mixed = FloatVector.fromArray(FLOATS, past, i)
                    .mul(kept)
                    .add(FloatVector.fromArray(FLOATS, map, i).mul(1 - kept));
            mixed.intoArray(map, i);
            mixed.intoArray(past, i);
        }
    }

    @Override
    float least(Receptors receptors, float[] danger) {
        IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
        for (int i = 0; i < receptors.size; i += FLOATS.length()) {
            least = least.min(FloatVector.fromArray(FLOATS, danger, i)
                    .add(FloatVector.fromArray(FLOATS, receptors.blank, i))
                    .reinterpretAsInts());
        }
        return Float.intBitsToFloat(least.reduceLanes(VectorOperators.MIN));
    }

    /** A utility may be negative, so all but its sign bit is then flipped, which makes integers sort as the floats do. */
    @Override
    float rate(
            Receptors receptors,
            float[] danger,
            float[] interest,
            UtilityFunction utilityFunction,
            float limit,
            float[] utility) {
        IntVector most = IntVector.broadcast(INTS, Integer.MIN_VALUE);
        for (int i = 0; i < receptors.size; i += FLOATS.length()) {
            FloatVector risk = FloatVector.fromArray(FLOATS, danger, i);
            FloatVector excess = risk.sub(utilityFunction.freeDanger())
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            FloatVector worth = FloatVector.fromArray(FLOATS, interest, i)
                    .mul(utilityFunction.interestWeight())
                    .sub(excess.mul(utilityFunction.dangerWeight()));
            worth.intoArray(utility, i);
            IntVector bits = FloatVector.broadcast(FLOATS, Float.NEGATIVE_INFINITY)
                    .blend(
                            worth,
                            risk.add(FloatVector.fromArray(FLOATS, receptors.blank, i))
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
    int select(Receptors receptors, float[] danger, float limit, float[] utility, float enough, int[] selected) {
        IntVector sums = IntVector.broadcast(INTS, 0);
        for (int i = 0; i < receptors.size; i += FLOATS.length()) {
            FloatVector none = FloatVector.broadcast(FLOATS, 0f);
            FloatVector safe = none.blend(
                    IntVector.fromArray(INTS, receptors.marked, i).reinterpretAsFloats(),
                    FloatVector.fromArray(FLOATS, danger, i).compare(VectorOperators.LE, limit));
            sums = sums.add(
                    none.blend(safe, FloatVector.fromArray(FLOATS, utility, i).compare(VectorOperators.GE, enough))
                            .reinterpretAsInts());
        }
        selected[0] = sums.reduceLanes(VectorOperators.ADD) - Receptors.MARK;
        boolean single = selected[0] >= 0 && selected[0] < receptors.size;
        return single ? 1 : super.select(receptors, danger, limit, utility, enough, selected);
    }
}
