package dev.steertune.steering.internal.navigation;

/** How much searching may still be done, in nodes expanded. */
final class WorkBudget {
    /** Building a cell takes about as long as expanding this many nodes. */
    static final int PER_CELL = 200;

    /** Likewise for straightening a path at one node. */
    static final int PER_SHORTCUT = 4;

    double left = Double.POSITIVE_INFINITY;
}
