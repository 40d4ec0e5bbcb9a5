/**
 * Reads the Moving AI grid benchmarks: a .map file of cells,
 * and a .scen file of starts and goals on it.
 */
package dev.steertune.levels.internal.movingai;
