/**
 * Reads and checks a controller (a combiner and its behaviours) as it is written in a job, a scenario or a
 * parameter file, and derives its JSON schema.
 */
package dev.steertune.simulator.internal.controller;
