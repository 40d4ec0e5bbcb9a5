/**
 * Kafka access that the event stream and the cluster share: client configuration, topics, error messages, and texts
 * that are too large for one record.
 */
package dev.steertune.optimizer.spi.kafka;
