package dev.steertune.optimizer.internal.search;

/**
 * The size of a generation. It grows with the budget: a long run looks wider and measures better rather than taking
 * more steps, which also keeps its batches large enough to share among machines.
 *
 * @param trials how many every child plays; the better ones play more
 */
record Pace(int children, int trials) {
    static final int RUNGS = 3;

    private static final double GENERATIONS = 60;
    private static final int FEWEST_CHILDREN = 10;

    /** For a combiner that will have had about so many episodes. */
    static Pace of(long episodes, int panel) {
        double each = episodes / GENERATIONS;
        int trials = (int) Math.max(1, Math.min(panel, Math.round(Math.sqrt(each / 16))));
        // Three rungs cost twice what the first does.
        double children = Math.min(each / (2 * trials), 16 + 16.0 * trials);
        return new Pace((int) Math.max(FEWEST_CHILDREN, children), trials);
    }
}
