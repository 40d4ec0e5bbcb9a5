package dev.steertune.simulator.spi.scenario;

import java.util.List;

/** The script of a moving obstacle or pick-up: from its own place through the waypoints, at a steady speed. */
public record ScriptedMotion(List<Point> waypoints, double speed, RepeatMode mode) {}
