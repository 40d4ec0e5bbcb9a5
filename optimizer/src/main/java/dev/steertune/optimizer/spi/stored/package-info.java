/**
 * What a run stores: its folder, manifest, event log and summary. The component names of these records are keys in
 * users' files, so they cannot be renamed.
 */
package dev.steertune.optimizer.spi.stored;
