/**
 * Parameter files, such as a run's params.json: a controller for each group of agents, the body and time step that
 * it was tuned for, and the file's schema.
 */
package dev.steertune.simulator.spi.params;
