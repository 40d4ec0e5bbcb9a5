/**
 * The {@code gdx-ai} engine: steers the simulator's agents with the real gdx-ai library, and writes the tuned
 * behaviours as Java source for a libGDX game.
 */
package dev.steertune.bridges.internal.gdx;
