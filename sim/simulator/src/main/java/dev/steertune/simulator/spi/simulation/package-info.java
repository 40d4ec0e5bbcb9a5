/**
 * Runs episodes in the built-in simulator: prepare a scenario, supply each agent's steering, step the episode and
 * read its state. The engines that use this simulator build on it.
 */
package dev.steertune.simulator.spi.simulation;
