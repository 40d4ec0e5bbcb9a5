/**
 * Executes a run: writes its manifest, checkpoints episode outcomes so that it can be resumed, emits its events and
 * writes its result files.
 */
package dev.steertune.optimizer.internal.run;
