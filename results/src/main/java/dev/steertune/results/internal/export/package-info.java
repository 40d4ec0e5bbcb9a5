/**
 * Writes a run's tuned values in the form that a game ships: Java, C#, JavaScript or JSON, with the runtime and an
 * example.
 */
package dev.steertune.results.internal.export;
