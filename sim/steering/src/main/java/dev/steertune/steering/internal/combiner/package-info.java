/**
 * Combiners, which make one acceleration from the outputs of an agent's behaviours: by blending, by priority or
 * by a steering pipeline. Context steering has a package of its own.
 */
package dev.steertune.steering.internal.combiner;
