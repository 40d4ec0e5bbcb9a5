package dev.steertune.optimizer.internal.episodes;

import dev.steertune.simulator.spi.engine.Scenario;

/** One episode to play. Episodes of one candidate share one {@link ParameterFile}, and lie together in a batch. */
public record Episode(ParameterFile parameters, Scenario stage, long seed) {}
