package dev.steertune.steering.internal.context;

/** The loops over a whole map, a receptor at a time. {@link VectorMapOperations} overrides each, and gives the same bits. */
public class MapOperations {
    MapOperations() {}

    /** Adds twice the bonus along a unit vector, and less to the sides, down to none behind. */
    void favour(Receptors receptors, float x, float y, float bonus, float[] map) {
        for (int i = 0; i < receptors.size; i++) {
            map[i] += bonus * (1 + (receptors.x[i] * x + receptors.y[i] * y));
        }
    }

    /** Mixes each cell with those on both sides, from a copy that has the map's other end added at each end. */
    void blur(Receptors receptors, float[] unrolled, float side, float[] map) {
        float middle = 1 - 2 * side;
        for (int i = 0; i < receptors.size; i++) {
            map[i] = middle * unrolled[i + 1] + side * (unrolled[i] + unrolled[i + 2]);
        }
    }

    /** Mixes a share of the past into the map, which then becomes the past. */
    void blend(Receptors receptors, float[] past, float kept, float[] map) {
        for (int i = 0; i < receptors.size; i++) {
            map[i] = kept * past[i] + (1 - kept) * map[i];
            past[i] = map[i];
        }
    }

    float least(Receptors receptors, float[] danger) {
        float least = danger[0];
        for (int i = 1; i < receptors.size; i++) {
            least = danger[i] < least ? danger[i] : least;
        }
        return least;
    }

    /** Writes every receptor's utility, and returns the highest among those whose danger is within the limit. */
    float rate(
            Receptors receptors,
            float[] danger,
            float[] interest,
            UtilityFunction utilityFunction,
            float limit,
            float[] utility) {
        float most = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < receptors.size; i++) {
            utility[i] = utilityFunction.utility(interest[i], danger[i]);
            most = danger[i] <= limit && utility[i] > most ? utility[i] : most;
        }
        return most;
    }

    /** Lists the receptors with enough utility and with danger within the limit, in order; returns how many. */
    int select(Receptors receptors, float[] danger, float limit, float[] utility, float enough, int[] selected) {
        int count = 0;
        for (int i = 0; i < receptors.size; i++) {
            if (utility[i] >= enough && danger[i] <= limit) {
                selected[count] = i;
                count++;
            }
        }
        return count;
    }
}
