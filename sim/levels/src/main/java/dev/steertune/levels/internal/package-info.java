/**
 * Turns a level that has been read into scenarios: chooses a body, samples routes, and writes the scenarios,
 * a job and an SVG picture.
 */
package dev.steertune.levels.internal;
