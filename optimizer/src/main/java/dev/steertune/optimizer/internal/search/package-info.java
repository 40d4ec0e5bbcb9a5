/**
 * The evolutionary search. Each combiner evolves on its own island, candidates are compared by racing them on shared
 * instances, and validation chooses the winner.
 */
package dev.steertune.optimizer.internal.search;
