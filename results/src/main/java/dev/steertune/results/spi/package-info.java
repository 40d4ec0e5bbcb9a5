/**
 * What the app uses to store, stream, report and export runs. This is for steertune's own modules, and is outside the
 * compatibility promise.
 */
package dev.steertune.results.spi;
