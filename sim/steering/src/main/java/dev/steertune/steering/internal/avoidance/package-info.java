/**
 * Collision avoidance as limits on the velocity: the safety filter, ORCA's velocity obstacles, the linear program that
 * both solve, and the way out of the deadlocks that avoiding causes.
 */
package dev.steertune.steering.internal.avoidance;
