/**
 * The Java API for tuning: {@link dev.steertune.optimizer.Tuner} runs a job file and returns its result.
 */
package dev.steertune.optimizer;
