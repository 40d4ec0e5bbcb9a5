/**
 * The combiner and behaviour types that an engine offers, what a scenario requires of a controller, and the JSON
 * form of parameter values and policy networks.
 */
package dev.steertune.simulator.spi.controller;
