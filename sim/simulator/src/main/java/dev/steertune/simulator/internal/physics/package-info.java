/**
 * The bodies of an episode and their motion: locomotion, swept collisions with obstacles and each other, overlap
 * removal and pick-ups. It knows nothing of steering or scoring.
 */
package dev.steertune.simulator.internal.physics;
