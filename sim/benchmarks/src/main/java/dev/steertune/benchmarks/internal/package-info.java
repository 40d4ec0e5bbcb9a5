/**
 * JMH benchmarks and timed runs of the launcher: comparisons with gdx-ai, the context steering kernels, scaling
 * with world size, and allocation.
 */
package dev.steertune.benchmarks.internal;
