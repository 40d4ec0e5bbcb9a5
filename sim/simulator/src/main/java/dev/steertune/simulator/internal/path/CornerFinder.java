package dev.steertune.simulator.internal.path;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the corners that an agent of some radius can turn at. */
final class CornerFinder {
    /** How far a polygon drawn round an arc may stand off it, in the agent's radii. Narrower squeezes go unfound. */
    private static final double ROUNDING = 0.1;

    private static final double CLEARING = 1.001;
    private static final int MOST_PER_ARC = 64;
    private static final int ROOM_SAMPLES = 6;

    private final List<PathCorner> found = new ArrayList<>();
    private final NearbyShapes near;
    private final double radius;

    private CornerFinder(NearbyShapes near, double radius) {
        this.near = near;
        this.radius = radius;
    }

    static List<PathCorner> of(List<Obstacle> obstacles, NearbyShapes near, double radius) {
        CornerFinder corners = new CornerFinder(near, radius);
        obstacles.forEach(corners::add);
        return corners.found;
    }

    private void add(Obstacle obstacle) {
        if (obstacle instanceof Obstacle.Circle circle && circle.motion().isEmpty()) {
            addArc(circle.center(), circle.radius(), 0, 2 * Math.PI);
        } else if (obstacle instanceof Obstacle.Wall wall) {
            addVertex(wall.to(), wall.from(), wall.to());
            addVertex(wall.from(), wall.to(), wall.from());
        } else if (obstacle instanceof Obstacle.Polygon polygon) {
            for (List<Point> ring : polygon.rings()) {
                List<Point> points = IntStream.range(0, ring.size())
                        .filter(i -> !ring.get(i).equals(ring.get((i + 1) % ring.size())))
                        .mapToObj(ring::get)
                        .toList();
                for (int i = 0; i < points.size(); i++) {
                    addVertex(points.get(i), points.get((i + 1) % points.size()), points.get((i + 2) % points.size()));
                }
            }
        }
    }

    /** The arc on the outer side of a vertex. At a concave one that lies in the solid, and is dropped there. */
    private void addVertex(Point before, Point vertex, Point after) {
        if (before.equals(vertex)) {
            addArc(vertex, 0, 0, 2 * Math.PI);
            return;
        }
        double in = StrictMath.atan2(vertex.y() - before.y(), vertex.x() - before.x());
        double out = StrictMath.atan2(after.y() - vertex.y(), after.x() - vertex.x());
        double turn = Math.IEEEremainder(out - in, 2 * Math.PI);
        addArc(vertex, 0, in + turn / 2 - Math.copySign(Math.PI / 2, turn), Math.abs(turn));
    }

    private void addArc(Point centre, double size, double middle, double width) {
        double reach = size + radius * CLEARING;
        double widestStep = 2 * StrictMath.acos(reach / (reach + ROUNDING * radius));
        int count = (int) Math.min(MOST_PER_ARC, Math.ceil(width / widestStep - 1e-9));
        for (int i = 0; i < count; i++) {
            double step = width / count;
            double angle = middle + (i + 0.5) * step - width / 2;
            double outX = StrictMath.cos(angle);
            double outY = StrictMath.sin(angle);
            double distance = reach / StrictMath.cos(step / 2);
            Point tight = new Point(centre.x() + outX * distance, centre.y() + outY * distance);
            if (near.obstacleAt(tight.x(), tight.y(), radius) < 0) {
                found.add(new PathCorner(tight, roomy(tight, outX, outY), outX, outY, StrictMath.sin(step / 2) + 1e-3));
            }
        }
    }

    /** Steps outwards by up to a radius, for as long as that gains room. */
    private Point roomy(Point tight, double outX, double outY) {
        Point best = tight;
        double room = near.leastGap(tight.x(), tight.y(), 3 * radius);
        for (int i = 1; i <= ROOM_SAMPLES; i++) {
            double out = radius * i / ROOM_SAMPLES;
            Point next = new Point(tight.x() + outX * out, tight.y() + outY * out);
            double gap = near.leastGap(next.x(), next.y(), 3 * radius);
            if (gap <= room) {
                break;
            }
            best = next;
            room = gap;
        }
        return best;
    }
}
