/**
 * Entry points for steertune's other modules: create or resume a run, reproduce it, or score an outside optimiser's
 * candidates. No {@code spi} package is part of the compatibility promise.
 */
package dev.steertune.optimizer.spi;
