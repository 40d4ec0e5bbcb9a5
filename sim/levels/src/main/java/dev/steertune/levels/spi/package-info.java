/**
 * What the command line needs to import a level.
 * It is for steertune's own modules, and outside the compatibility promise.
 */
package dev.steertune.levels.spi;
