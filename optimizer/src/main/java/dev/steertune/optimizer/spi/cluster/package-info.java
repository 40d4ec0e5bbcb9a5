/**
 * Plays episodes on other machines through Kafka: the evaluator that sends slices of a batch, and the worker that
 * plays them.
 */
package dev.steertune.optimizer.spi.cluster;
