package dev.steertune.optimizer.spi.evaluation;

import dev.steertune.simulator.spi.engine.Scenario;

/**
 * One episode to play. Episodes of one candidate share one {@link LazyParameterFile}, and lie together in a batch.
 *
 * @param cutoff the simulated seconds after which the episode can no longer win, and may be stopped
 */
public record EpisodeRequest(LazyParameterFile parameters, Scenario scenario, long seed, double cutoff) {
    public EpisodeRequest(LazyParameterFile parameters, Scenario scenario, long seed) {
        this(parameters, scenario, seed, Double.POSITIVE_INFINITY);
    }

    public EpisodeRequest withCutoff(double seconds) {
        return new EpisodeRequest(parameters, scenario, seed, seconds);
    }
}
