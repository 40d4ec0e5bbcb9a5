package dev.steertune.simulator.internal.scenario;

import java.util.List;

/** The script of a moving obstacle or pick-up: from its own place through the waypoints, at a steady speed. */
public record Motion(List<Point> waypoints, double speed, Repeat mode) {}
