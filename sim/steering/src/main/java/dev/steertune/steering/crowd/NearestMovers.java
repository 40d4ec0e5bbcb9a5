package dev.steertune.steering.crowd;

/** The nearest few movers to one agent, so that its cost does not grow with the crowd. One serves every agent in turn. */
final class NearestMovers {
    /** The next search first looks this much further than the furthest that was kept. */
    private static final double WIDENING = 1.15;

    int count;
    int[] slots = new int[16];

    /** How far the same agent's next search should look at first. */
    double nextGuess;

    private double[] distances = new double[16];
    private double[] scratch = new double[16];

    /** Keeps at most {@code most} of those within reach. The guess changes only the cost. */
    void find(MoverSet set, Mover agent, double reach, int most, double guess) {
        gather(set, agent, Doubles.least(reach, guess));
        if (count < most && guess < reach) {
            gather(set, agent, reach);
        }
        nextGuess = Double.POSITIVE_INFINITY;
        if (count >= most) {
            for (int i = 0; i < count; i++) {
                distances[i] = set.distanceTo(slots[i], agent.x, agent.y);
            }
            double furthest = kthLeast(most - 1);
            nextGuess = WIDENING * furthest + agent.radius;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                slots[kept] = slots[i];

                kept += distances[i] <= furthest ? 1 : 0;
            }
            count = kept;
        }
    }

    private void gather(MoverSet set, Mover agent, double reach) {
        int hits = set.find(agent.x, agent.y, reach);
        if (hits > slots.length) {
            slots = new int[2 * hits];
            distances = new double[2 * hits];
            scratch = new double[2 * hits];
        }
        count = 0;
        for (int i = 0; i < hits; i++) {
            int slot = set.found[i];
            slots[count] = slot;
            count += set.ids[slot] == agent.id ? 0 : 1;
        }
    }

    /** Quickselect; k counts from 0. */
    private double kthLeast(int k) {
        System.arraycopy(distances, 0, scratch, 0, count);
        int low = 0;
        int high = count - 1;
        while (low < high) {
            double pivot = scratch[k];
            int i = low;
            int j = high;
            while (i <= j) {
                while (scratch[i] < pivot) {
                    i++;
                }
                while (scratch[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    double swapped = scratch[i];
                    scratch[i] = scratch[j];
                    scratch[j] = swapped;
                    i++;
                    j--;
                }
            }
            low = j < k ? i : low;
            high = k < i ? j : high;
        }
        return scratch[k];
    }
}
