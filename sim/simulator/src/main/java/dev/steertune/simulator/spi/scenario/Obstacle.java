package dev.steertune.simulator.spi.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Something solid. */
public sealed interface Obstacle {
    /** The only kind that can move. */
    record Circle(Point center, double radius, Optional<ScriptedMotion> motion) implements Obstacle {
        public Circle(Point center, double radius) {
            this(center, radius, Optional.empty());
        }
    }

    record Wall(Point from, Point to) implements Obstacle {}

    /** Solid within its outline, of either winding, and outside its holes. */
    record Polygon(List<Point> points, List<List<Point>> holes) implements Obstacle {
        public Polygon(List<Point> points) {
            this(points, List.of());
        }

        /** The outline, then the holes. */
        public List<List<Point>> rings() {
            return Stream.concat(Stream.of(points), holes.stream()).toList();
        }

        public boolean contains(double x, double y) {
            boolean inside = encloses(points, x, y);
            for (int i = 0; inside && i < holes.size(); i++) {
                inside = !encloses(holes.get(i), x, y);
            }
            return inside;
        }

        /** Counts the edges that a ray towards +x crosses. */
        private static boolean encloses(List<Point> ring, double x, double y) {
            boolean odd = false;
            Point a = ring.get(ring.size() - 1);
            for (int i = 0; i < ring.size(); i++) {
                Point b = ring.get(i);
                if ((a.y() > y) != (b.y() > y) && x - a.x() < (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y())) {
                    odd = !odd;
                }
                a = b;
            }
            return odd;
        }
    }
}
