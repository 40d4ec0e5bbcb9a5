/**
 * Sets up an episode and joins its parts: spawns the agents, builds what each one perceives, asks its steering for
 * an acceleration, and updates tasks and statistics.
 */
package dev.steertune.simulator.internal.episode;
