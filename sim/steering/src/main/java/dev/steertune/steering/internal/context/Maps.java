package dev.steertune.steering.internal.context;

/** The loops over a whole map, a receptor at a time. {@link VectorMaps} overrides each, and gives the same bits. */
public class Maps {
    Maps() {}

    /** Adds twice the bonus along a unit vector, and less to the sides, down to none behind. */
    void favour(Ring ring, float x, float y, float bonus, float[] map) {
        for (int i = 0; i < ring.size; i++) {
            map[i] += bonus * (1 + (ring.x[i] * x + ring.y[i] * y));
        }
    }

    /** Mixes each cell with those on both sides, from a copy that has the ring's other end added at each end. */
    void blur(Ring ring, float[] unrolled, float side, float[] map) {
        float middle = 1 - 2 * side;
        for (int i = 0; i < ring.size; i++) {
            map[i] = middle * unrolled[i + 1] + side * (unrolled[i] + unrolled[i + 2]);
        }
    }

    /** Mixes a share of the past into the map, which then becomes the past. */
    void blend(Ring ring, float[] past, float kept, float[] map) {
        for (int i = 0; i < ring.size; i++) {
            map[i] = kept * past[i] + (1 - kept) * map[i];
            past[i] = map[i];
        }
    }

    float least(Ring ring, float[] danger) {
        float least = danger[0];
        for (int i = 1; i < ring.size; i++) {
            least = danger[i] < least ? danger[i] : least;
        }
        return least;
    }

    /** Writes every receptor's utility, and returns the highest among those whose danger is within the limit. */
    float rate(Ring ring, float[] danger, float[] interest, Preference preference, float limit, float[] utility) {
        float most = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < ring.size; i++) {
            utility[i] = preference.utility(interest[i], danger[i]);
            most = danger[i] <= limit && utility[i] > most ? utility[i] : most;
        }
        return most;
    }

    /** Lists the receptors with enough utility and with danger within the limit, in order; returns how many. */
    int select(Ring ring, float[] danger, float limit, float[] utility, float enough, int[] receptors) {
        int count = 0;
        for (int i = 0; i < ring.size; i++) {
            if (utility[i] >= enough && danger[i] <= limit) {
                receptors[count++] = i;
            }
        }
        return count;
    }
}
