package dev.steertune.optimizer.spi.evaluation;

import dev.steertune.simulator.spi.engine.Scenario;

/** One episode to play. Episodes of one candidate share one {@link LazyParameterFile}, and lie together in a batch. */
public record EpisodeRequest(LazyParameterFile parameters, Scenario scenario, long seed) {}
