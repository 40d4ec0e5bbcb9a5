package dev.steertune.optimizer.internal.episodes;

import dev.steertune.simulator.internal.engine.Stage;

/** One episode to play. Episodes of one candidate share one {@link ParameterFile}, and lie together in a batch. */
public record Episode(ParameterFile parameters, Stage stage, long seed) {}
