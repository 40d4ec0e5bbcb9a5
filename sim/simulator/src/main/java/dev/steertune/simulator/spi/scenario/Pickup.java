package dev.steertune.simulator.spi.scenario;

import java.util.Optional;

/** Taken by the first scored agent that touches it. */
public record Pickup(Point at, double radius, Optional<ScriptedMotion> motion) {}
