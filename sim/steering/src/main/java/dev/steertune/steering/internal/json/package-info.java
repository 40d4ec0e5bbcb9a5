/**
 * Reads JSON without a library, so that every language's runtime loads parameter files in the same way. The command
 * line has its own reader, which also takes YAML.
 */
package dev.steertune.steering.internal.json;
