/**
 * YAML and JSON documents: reading them as trees whose errors name the file and line, declaring their schemas, and
 * writing JSON with the same bytes on every platform.
 */
package dev.steertune.simulator.spi.document;
