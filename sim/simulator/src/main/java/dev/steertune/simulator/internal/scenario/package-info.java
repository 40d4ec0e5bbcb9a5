/**
 * Reads and validates scenario files, and declares their keys as a JSON schema. Checks that need the geometry come
 * later, when the scenario is prepared.
 */
package dev.steertune.simulator.internal.scenario;
