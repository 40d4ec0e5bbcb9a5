package dev.steertune.results.internal.report;

import java.util.LinkedHashMap;
import java.util.Map;

/** Counts points by the square that they lie in. */
final class PointHistogram {
    record Cell(int column, int row) {}

    /** In the order in which they were first counted. */
    final Map<Cell, Integer> counts = new LinkedHashMap<>();

    final double side;

    PointHistogram(double side) {
        this.side = side;
    }

    void add(double x, double y) {
        counts.merge(new Cell((int) Math.floor(x / side), (int) Math.floor(y / side)), 1, Integer::sum);
    }
}
