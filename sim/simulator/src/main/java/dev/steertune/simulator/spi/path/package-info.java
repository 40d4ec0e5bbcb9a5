/**
 * Path finding for other modules. The level importers use it to choose routes that an agent of a given radius can
 * follow.
 */
package dev.steertune.simulator.spi.path;
