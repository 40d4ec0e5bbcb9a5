/**
 * Executes a run for the command line, on this machine or on a service: connects it to an evaluator, the store and
 * Kafka, handles Ctrl-C and writes the report.
 */
package dev.steertune.app.internal.run;
