/**
 * Derives scenarios for the search from those of a job: variations with moved starts and goals, and thinned crowds.
 * Also estimates how much work an episode takes.
 */
package dev.steertune.simulator.internal.variation;
