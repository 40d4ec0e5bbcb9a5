/**
 * Playing episodes: evaluators that run batches of them, the instances (scenario and seed) on which candidates are
 * compared, and statistics over the outcomes.
 */
package dev.steertune.optimizer.spi.evaluation;
