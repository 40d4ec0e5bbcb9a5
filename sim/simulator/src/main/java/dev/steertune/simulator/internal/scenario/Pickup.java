package dev.steertune.simulator.internal.scenario;

import java.util.Optional;

/** Taken by the first scored agent that touches it. */
public record Pickup(Point at, double radius, Optional<Motion> motion) {}
