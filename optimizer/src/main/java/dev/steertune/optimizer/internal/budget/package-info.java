/**
 * Sizes a search and counts what it spends: the episodes and simulated work of its budget, the scenarios that it trains
 * on, and the share that is kept for choosing the winner.
 */
package dev.steertune.optimizer.internal.budget;
