/**
 * Generates random scenarios from a seed, for a job's {@code generate} entries. Layouts are measured in agent
 * radii, so they suit any body.
 */
package dev.steertune.simulator.internal.generate;
