package dev.steertune.results.internal.report;

import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.PreparedScenario;

/**
 * Turns a scenario's lengths into small whole numbers with y pointing down, so that drawings are compact and look the
 * same in metres and in pixels.
 *
 * @param yDown whether the scenario's y points down already
 */
record DrawingGrid(Point origin, double cell, boolean yDown) {
    static final int CELLS_PER_RADIUS = 40;

    static DrawingGrid of(PreparedScenario prepared) {
        ScenarioSpec scenario = prepared.spec();
        double smallest = scenario.agentSpecs().stream()
                .mapToDouble(agentSpec -> agentSpec.body().radius())
                .min()
                .orElseThrow();
        double cell = smallest / CELLS_PER_RADIUS;
        // Near the agents, however far the level lies from 0, but the same for all routes through one level.
        double span = 1e6 * cell;
        Point start = scenario.agentSpecs().get(0).spawn().min();
        return new DrawingGrid(
                new Point(span * Math.rint(start.x() / span), span * Math.rint(start.y() / span)),
                cell,
                prepared.yDown());
    }

    int x(double x) {
        return length(x - origin.x());
    }

    int y(double y) {
        return length(upward(origin.y() - y));
    }

    /** The y of a vector, or an angle, as seen on the screen with up and anticlockwise positive. */
    double upward(double value) {
        return yDown ? -value : value;
    }

    int length(double length) {
        return (int) Math.rint(length / cell);
    }

    /** As SVG path data writes a point. */
    String pair(Point point) {
        return x(point.x()) + " " + y(point.y());
    }
}
