/**
 * Builds the search spaces of a job: for each group of agents and each combiner, which parameters are fixed, which
 * are searched, and over what range.
 */
package dev.steertune.simulator.internal.search;
