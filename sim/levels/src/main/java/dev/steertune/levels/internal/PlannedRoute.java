package dev.steertune.levels.internal;

import dev.steertune.simulator.spi.scenario.Point;
import java.util.List;

/** The planner's way from a start to a goal, both included. */
record PlannedRoute(List<Point> path) {
    Point start() {
        return path.get(0);
    }

    Point goal() {
        return path.get(path.size() - 1);
    }

    double length() {
        double length = 0;
        for (int i = 1; i < path.size(); i++) {
            length += path.get(i - 1).distanceTo(path.get(i));
        }
        return length;
    }
}
