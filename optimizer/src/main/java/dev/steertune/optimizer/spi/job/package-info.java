/**
 * Job files: the budget, objectives and scenario sets that they name, their schema, and the tuning problem that
 * results from opening a job with its engine.
 */
package dev.steertune.optimizer.spi.job;
