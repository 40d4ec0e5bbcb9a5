package dev.steertune.results.internal.report;

import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What stands still in a scenario, as SVG path data in its {@link DrawingGrid}. A picture and a replay's canvas both draw it.
 *
 * @param solids to be filled by the non-zero rule
 */
record StaticShapes(String solids, String walls, String goals, DrawingBounds bounds) {
    static StaticShapes of(PreparedScenario prepared) {
        ScenarioSpec scenario = prepared.spec();
        PathBuilder builder = new PathBuilder(DrawingGrid.of(prepared));
        scenario.obstacles().forEach(builder::obstacle);
        scenario.agentSpecs().forEach(builder::task);
        return new StaticShapes(
                builder.solids.toString(), builder.walls.toString(), builder.goals.toString(), builder.bounds);
    }

    private static final class PathBuilder {
        final StringBuilder solids = new StringBuilder();
        final StringBuilder walls = new StringBuilder();
        final StringBuilder goals = new StringBuilder();
        final DrawingGrid grid;
        DrawingBounds bounds = DrawingBounds.EMPTY;

        PathBuilder(DrawingGrid grid) {
            this.grid = grid;
        }

        void obstacle(Obstacle obstacle) {
            if (obstacle instanceof Obstacle.Circle circle && circle.motion().isEmpty()) {
                circle(circle.center(), circle.radius(), solids);
            } else if (obstacle instanceof Obstacle.Wall wall) {
                line(List.of(wall.from(), wall.to()), walls);
            } else if (obstacle instanceof Obstacle.Polygon polygon) {
                ring(polygon.points(), true);
                polygon.holes().forEach(hole -> ring(hole, false));
            }
        }

        void task(AgentSpec agentSpec) {
            agentSpec
                    .task()
                    .goals()
                    .ifPresent(task -> task.points().forEach(at -> circle(at, task.tolerance(), goals)));
        }

        /** All solids wind as the circles do and all holes against them, or else two that overlap would cancel. */
        private void ring(List<Point> points, boolean solid) {
            double area = 0;
            for (int i = 0; i < points.size(); i++) {
                Point a = points.get(i);
                Point b = points.get((i + 1) % points.size());
                area += (a.x() - b.x()) * (a.y() + b.y());
            }
            List<Point> wound = new ArrayList<>(points);
            if ((grid.upward(area) > 0) != solid) {
                Collections.reverse(wound);
            }
            line(wound, solids);
            solids.append('z');
        }

        private void line(List<Point> points, StringBuilder path) {
            char command = 'M';
            for (Point point : points) {
                path.append(command).append(grid.pair(point));
                bounds = bounds.with(grid.x(point.x()), grid.y(point.y()), 0);
                command = 'L';
            }
        }

        private void circle(Point center, double radius, StringBuilder path) {
            int x = grid.x(center.x());
            int y = grid.y(center.y());
            int r = Math.max(1, grid.length(radius));
            // An arc whose radius is too short for its chord grows into a half circle.
            path.append("M" + (x - r) + " " + y + "a1 1 0 0 0 " + 2L * r + " 0a1 1 0 0 0 " + -2L * r + " 0z");
            bounds = bounds.with(x, y, r);
        }
    }
}
