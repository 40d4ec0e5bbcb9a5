/**
 * The Kafka side of the event collector: parses and validates records, and sends invalid ones to the dead-letter topic.
 */
package dev.steertune.results.internal.stream;
