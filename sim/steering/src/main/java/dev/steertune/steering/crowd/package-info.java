/**
 * Whole agents for a game: a {@link dev.steertune.steering.crowd.Crowd} senses, plans, steers and moves them. The
 * simulator calls the same code, so an agent behaves in the game as it did when it was tuned.
 */
package dev.steertune.steering.crowd;
