/**
 * What an episode measures: each agent's motion statistics, gathered at every step, and the metrics and score that
 * are computed at the end.
 */
package dev.steertune.simulator.internal.metrics;
