/**
 * Measures a finished search for the summary: test results, each parameter's importance, robustness and warnings.
 * Nothing here affects the choice of the winner.
 */
package dev.steertune.optimizer.internal.analysis;
