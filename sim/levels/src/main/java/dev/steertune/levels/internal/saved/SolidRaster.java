package dev.steertune.levels.internal.saved;

import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A grid of square cells over a level, in which those that an obstacle covers or touches are marked. */
final class SolidRaster {
    final double cell;
    final int width;
    final int height;
    /** Row by row. */
    final BitSet solid = new BitSet();

    private final Envelope box;

    /** The obstacles' polygons must not overlap each other, and must lie inside the box. */
    SolidRaster(List<Obstacle> obstacles, Envelope box, double cell) {
        this.box = box;
        this.cell = cell;
        this.width = (int) (box.getWidth() / cell) + 1;
        this.height = (int) (box.getHeight() / cell) + 1;
        BitSet crossings = new BitSet();
        for (Obstacle obstacle : obstacles) {
            if (obstacle instanceof Obstacle.Polygon polygon) {
                for (List<Point> ring : polygon.rings()) {
                    for (int i = 0; i < ring.size(); i++) {
                        trace(ring.get(i), ring.get((i + 1) % ring.size()));
                        cross(ring.get(i), ring.get((i + 1) % ring.size()), crossings);
                    }
                }
            } else if (obstacle instanceof Obstacle.Wall wall) {
                trace(wall.from(), wall.to());
            } else if (obstacle instanceof Obstacle.Circle circle) {
                fill(circle);
            }
        }
        // By the even-odd rule. Each row has an even number of crossings.
        for (int from = crossings.nextSetBit(0); from >= 0; ) {
            int to = crossings.nextSetBit(from + 1);
            solid.set(from, to);
            from = crossings.nextSetBit(to + 1);
        }
    }

    /** The cell that holds a point, or -1. */
    int index(double x, double y) {
        return box.covers(x, y) ? row(y) * width + (int) ((x - box.getMinX()) / cell) : -1;
    }

    Coordinate centre(int index) {
        return new Coordinate(box.getMinX() + (index % width + 0.5) * cell, middleOf(index / width));
    }

    private int row(double y) {
        return (int) ((y - box.getMinY()) / cell);
    }

    private double middleOf(int row) {
        return box.getMinY() + (row + 0.5) * cell;
    }

    private void trace(Point from, Point to) {
        int steps = 1 + (int) (from.distanceTo(to) / cell);
        for (int i = 0; i <= steps; i++) {
            solid.set(index(from.x() + (to.x() - from.x()) * i / steps, from.y() + (to.y() - from.y()) * i / steps));
        }
    }

    /** Flips the cell in which the edge crosses the middle of each row. */
    private void cross(Point from, Point to, BitSet crossings) {
        for (int row = row(Math.min(from.y(), to.y())); row <= row(Math.max(from.y(), to.y())); row++) {
            double y = middleOf(row);
            if ((from.y() < y) != (to.y() < y)) {
                crossings.flip(index(from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y()), y));
            }
        }
    }

    private void fill(Obstacle.Circle circle) {
        Point centre = circle.center();
        for (int row = row(centre.y() - circle.radius()); row <= row(centre.y() + circle.radius()); row++) {
            double y = middleOf(row);
            double half =
                    Math.sqrt(Math.max(0, circle.radius() * circle.radius() - (y - centre.y()) * (y - centre.y())));
            solid.set(index(centre.x() - half, y), index(centre.x() + half, y) + 1);
        }
    }
}
