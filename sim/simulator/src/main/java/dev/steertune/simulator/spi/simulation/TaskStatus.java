package dev.steertune.simulator.spi.simulation;

/**
 * How far one agent is with its task.
 *
 * @param progress the share of the task that is done, from 0 to 1
 * @param quality how well it does the task, from 0 to 1; for an escort, the share of the time in its place
 */
public record TaskStatus(boolean isMet, double progress, double quality) {}
