package dev.steertune.optimizer.internal.search;

/**
 * The size of a generation. It grows with the budget: a long run mostly looks wider and measures better, and takes
 * only a few more steps, which also keeps its batches large enough to share among machines.
 *
 * @param instances how many every child plays; the better ones play more
 */
record GenerationSize(int children, int instances) {
    static final int RUNGS = 3;

    private static final int MOST_GENERATIONS = 60;
    private static final int FEWEST_CHILDREN = 10;
    private static final int MOST_CHILDREN = 256;
    /** Bounds the memory that a generation's outcomes take. */
    private static final int MOST_EPISODES = 50_000;

    /** For a combiner that will have had about so many episodes. */
    static GenerationSize of(long episodes, int instanceSet) {
        double generations = Math.min(MOST_GENERATIONS, 4 * Math.sqrt(Math.sqrt(episodes + 1.0)));
        double each = Math.min(MOST_EPISODES, episodes / generations);
        int instances = (int) Math.max(1, Math.min(instanceSet, Math.round(Math.sqrt(each / 12))));
        // Three rungs cost twice what the first does.
        double children = Math.min(each / (2 * instances), Math.min(MOST_CHILDREN, 16 + 16 * instances));
        return new GenerationSize((int) Math.max(FEWEST_CHILDREN, children), instances);
    }
}
