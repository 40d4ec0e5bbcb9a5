package dev.steertune.optimizer.internal.budget;

import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.stored.Summary;

/**
 * What the final selection plays.
 *
 * @param instances none if there is nothing unseen to play, or no budget for it
 * @param finalists how many candidates may play them, beside the start
 * @param thinned whether the search played smaller crowds than these instances have
 */
public record SelectionPlan(InstanceSet instances, int finalists, Summary.Selection.Basis basis, boolean thinned) {}
