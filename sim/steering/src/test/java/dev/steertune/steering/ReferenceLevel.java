package dev.steertune.steering;

import dev.steertune.steering.internal.navigation.PathBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A random level, and the same shapes in JTS, which works out what the level should answer. */
final class ReferenceLevel {
    static final double SIZE = 24;
    static final GeometryFactory JTS = new GeometryFactory();

    /** A circle is a point with a radius, so that distances to it are exact. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Solid(Geometry core, double radius, double[][] points) {
        int addTo(Level level, double scale, double shift) {
            double[][] at = Arrays.stream(points)
                    .map(p -> new double[] {shift + scale * p[0], shift + scale * p[1]})
                    .toArray(double[][]::new);
            return switch (at.length) {
                case 1 -> level.addCircle(at[0][0], at[0][1], scale * radius);
                case 2 -> level.addWall(at[0][0], at[0][1], at[1][0], at[1][1]);
                default -> level.addPolygon(at);
            };
        }
    }

    final List<Solid> solids = new ArrayList<>();

    /** By the seed: tiles, circles, walls, polygons, or all of them together. */
    ReferenceLevel(int seed) {
        Random random = random(seed);
        int count = seed % 5 == 0 ? 150 : 20 + random.nextInt(30);
        for (int i = 0; i < count; i++) {
            solids.add(solid(seed % 5 == 4 ? i % 4 : seed % 5, random));
        }
    }

    /** Neighbouring seeds give {@link Random} nearly the same first numbers. */
    static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static Solid solid(int kind, Random random) {
        double x = random.nextDouble(SIZE);
        double y = random.nextDouble(SIZE);
        if (kind == 0) {
            x = Math.floor(x);
            y = Math.floor(y);
            return solid(0, new double[][] {{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}});
        }
        if (kind == 1) {
            return solid(random.nextDouble(0.05, 2.5), new double[][] {{x, y}});
        }
        if (kind == 2) {
            return solid(0, new double[][] {{x, y}, {x + random.nextDouble(-6, 6), y + random.nextDouble(-6, 6)}});
        }
        double[][] star = new double[4 + random.nextInt(4)][];
        int winding = random.nextBoolean() ? 1 : -1;
        for (int i = 0; i < star.length; i++) {
            double angle = winding * 2 * Math.PI * (i + random.nextDouble(0.9)) / star.length;
            double reach = random.nextDouble(0.3, 3);
            star[i] = new double[] {x + reach * Math.cos(angle), y + reach * Math.sin(angle)};
        }
        return solid(0, star);
    }

    private static Solid solid(double radius, double[][] points) {
        Coordinate[] ring = new Coordinate[points.length + 1];
        Arrays.setAll(ring, i -> new Coordinate(points[i % points.length][0], points[i % points.length][1]));
        Geometry core = switch (points.length) {
            case 1 -> JTS.createPoint(ring[0]);
            case 2 -> JTS.createLineString(Arrays.copyOf(ring, 2));
            default -> JTS.createPolygon(ring);
        };
        return new Solid(core, radius, points);
    }

    Level level() {
        return level(1, 0);
    }

    Level level(double scale, double shift) {
        Level level = new Level();
        solids.forEach(solid -> solid.addTo(level, scale, shift));
        return level;
    }

    static Geometry point(double x, double y) {
        return JTS.createPoint(new Coordinate(x, y));
    }

    static Geometry line(PathBuffer path) {
        Coordinate[] points = new Coordinate[path.count()];
        Arrays.setAll(points, i -> new Coordinate(path.tightX(i), path.tightY(i)));
        return JTS.createLineString(points);
    }

    double gap(Geometry other) {
        return solids.stream()
                .mapToDouble(solid -> solid.core.distance(other) - solid.radius)
                .min()
                .orElseThrow();
    }

    Coordinate freePoint(Random random, double radius) {
        while (true) {
            Coordinate point = new Coordinate(random.nextDouble(-1, SIZE + 1), random.nextDouble(-1, SIZE + 1));
            if (gap(JTS.createPoint(point)) > radius) {
                return point;
            }
        }
    }

    Geometry widened(double radius, int segments) {
        return OverlayNGRobust.union(solids.stream()
                .map(solid ->
                        solid.radius + radius == 0 ? solid.core : solid.core.buffer(solid.radius + radius, segments))
                .toList());
    }

    /** Where the centre of a body can be, with arcs that are right to a few thousandths. */
    Geometry freeSpace(double radius) {
        return JTS.toGeometry(new Envelope(-SIZE, 2 * SIZE, -SIZE, 2 * SIZE)).difference(widened(radius, 24));
    }

    static Geometry partAt(Geometry space, Coordinate point) {
        for (int i = 0; i < space.getNumGeometries(); i++) {
            if (space.getGeometryN(i).intersects(JTS.createPoint(point))) {
                return space.getGeometryN(i);
            }
        }
        return JTS.createPolygon();
    }

    /** Dijkstra's search over every pair of points that lie round the shapes. It errs a little on the long side. */
    double shortest(Coordinate from, Coordinate to, double radius) {
        List<Coordinate> points = new ArrayList<>(List.of(from, to));
        Geometry widened = widened(1.08 * radius + 0.02, 3);
        points.addAll(List.of(widened.getCoordinates()));
        double[] distance = new double[points.size()];
        boolean[] done = new boolean[points.size()];
        Arrays.fill(distance, 1, distance.length, Double.POSITIVE_INFINITY);
        for (int at = 0; at >= 0 && at != 1; ) {
            done[at] = true;
            int next = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < distance.length; i++) {
                double length = distance[at] + points.get(at).distance(points.get(i));
                if (!done[i] && length < distance[i] && isClear(points.get(at), points.get(i), radius)) {
                    distance[i] = length;
                }
                if (!done[i] && distance[i] + points.get(i).distance(to) < least) {
                    least = distance[i] + points.get(i).distance(to);
                    next = i;
                }
            }
            at = next;
        }
        return distance[1];
    }

    private boolean isClear(Coordinate a, Coordinate b, double radius) {
        Envelope box = new Envelope(a, b);
        for (Solid solid : solids) {
            if (solid.core.getEnvelopeInternal().distance(box) < radius + solid.radius) {
                Coordinate[] ring = solid.core.getCoordinates();
                for (int i = 0; i < Math.max(1, ring.length - 1); i++) {
                    if (Distance.segmentToSegment(a, b, ring[i], ring[(i + 1) % ring.length]) < radius + solid.radius) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
