/**
 * The world of an episode, as a game has it: the level, the runtime's crowd, the things that move by script, and the
 * count of collisions.
 */
package dev.steertune.simulator.internal.physics;
