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

    /** Keeps at most {@code most} of those within reach. The guess changes only the cost. */
    void find(MoverSet set, Mover agent, double reach, int most, double guess) {
        gather(set, agent, Doubles.least(reach, guess));
        if (count < most && guess < reach) {
            gather(set, agent, reach);
        }
        nextGuess = Double.POSITIVE_INFINITY;
        if (count >= most) {
            keepNearest(set, agent, most);
            nextGuess = WIDENING * distances[most - 1] + agent.radius;
        }
    }

    private void gather(MoverSet set, Mover agent, double reach) {
        int hits = set.find(agent.x, agent.y, reach);
        if (hits > slots.length) {
            slots = new int[2 * hits];
            distances = new double[2 * hits];
        }
        count = 0;
        for (int i = 0; i < hits; i++) {
            int slot = set.found[i];
            slots[count] = slot;
            count += set.ids[slot] == agent.id ? 0 : 1;
        }
    }

    /** An insertion sort of the nearest, with any that tie for the last place. ORCA then has no sorting left to do. */
    private void keepNearest(MoverSet set, Mover agent, int most) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int slot = slots[i];
            double distance = set.distanceTo(slot, agent.x, agent.y);
            if (kept < most || distance <= distances[most - 1]) {
                int at = kept;
                while (at > 0 && distance < distances[at - 1]) {
                    slots[at] = slots[at - 1];
                    distances[at] = distances[at - 1];
                    at--;
                }
                slots[at] = slot;
                distances[at] = distance;
                kept = kept >= most && distances[most] > distances[most - 1] ? most : kept + 1;
            }
        }
        count = kept;
    }
}
