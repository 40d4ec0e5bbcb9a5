package dev.steertune.simulator.internal.metrics;

/**
 * The bands of the score. A clean finish beats everything else, and with equal collisions finishing beats not
 * finishing. The two lower bands overlap, so that the search can get from finishing by shoving to finishing cleanly
 * by way of a clean near miss.
 */
final class Score {
    private Score() {}

    /** 1 with no collision, and a half with one for each agent. */
    static double cleanliness(double agents, int collisions) {
        return agents / (agents + collisions);
    }

    static double clean(double quality) {
        return 0.8 + 0.2 * quality;
    }

    static double collided(double cleanliness, double quality) {
        return 0.1 + cleanliness * (0.6 + 0.1 * quality);
    }

    /**
     * The flaws of the motion take off up to a fifth, so that of two that get equally far the calmer wins. At most 0.4 while no agent has arrived, which is less than finishing with one collision for each agent. */
    static double unfinished(double cleanliness, double progress, double arrived, double smoothness) {
        return progress * (0.1 + 0.3 * cleanliness * (progress + arrived)) * (0.8 + 0.2 * smoothness);
    }

    /** Taking the last pick-up earns extra, as a player notices the one that is left. */
    static double withPickups(double quality, int taken, int pickups) {
        return 0.4 * quality + 0.4 * taken / pickups + (taken == pickups ? 0.2 : 0);
    }
}
