/**
 * Trigonometry that gives the same bits on every platform, for the runtime and for steertune's other modules.
 * It is not promised to users.
 */
package dev.steertune.steering.spi.math;
