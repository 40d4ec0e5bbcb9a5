/**
 * The public API of the simulator: {@link dev.steertune.simulator.Parameters} loads a parameter file for a game,
 * and {@link dev.steertune.simulator.InputException} reports bad input.
 */
package dev.steertune.simulator;
