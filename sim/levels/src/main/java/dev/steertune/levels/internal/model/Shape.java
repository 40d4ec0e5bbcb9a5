package dev.steertune.levels.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** Something solid, as an editor draws it. */
public sealed interface Shape {
    GeometryFactory GEOMETRY = new GeometryFactory();

    Shape transformed(AffineTransformation by);

    Envelope bounds();

    /** How many its outline has. */
    int points();

    /** An outline, which may cross itself. */
    record Area(Polygon polygon) implements Shape {
        @Override
        public Area transformed(AffineTransformation by) {
            return new Area((Polygon) by.transform(polygon));
        }

        @Override
        public Envelope bounds() {
            return polygon.getEnvelopeInternal();
        }

        @Override
        public int points() {
            return polygon.getNumPoints() - 1;
        }
    }

    record Line(LineString line) implements Shape {
        @Override
        public Line transformed(AffineTransformation by) {
            return new Line((LineString) by.transform(line));
        }

        @Override
        public Envelope bounds() {
            return line.getEnvelopeInternal();
        }

        @Override
        public int points() {
            return line.getNumPoints();
        }
    }

    /** The image of the unit circle. It stays exact, so that one which is still round at the end can be a circle. */
    record Ellipse(AffineTransformation fromUnit) implements Shape {
        /** With these the outline is within 0.5% of the longer radius. */
        private static final int SIDES = 32;

        @Override
        public Ellipse transformed(AffineTransformation by) {
            return new Ellipse(new AffineTransformation(fromUnit).compose(by));
        }

        @Override
        public Envelope bounds() {
            return area().bounds();
        }

        @Override
        public int points() {
            return radius().isPresent() ? CornerLimit.CORNERS_OF_A_CIRCLE : SIDES;
        }

        Coordinate center() {
            return moved(new Coordinate(), fromUnit);
        }

        /** The radius, if it is round to a thousandth. */
        Optional<Double> radius() {
            double[] m = fromUnit.getMatrixEntries();
            double xx = m[0] * m[0] + m[3] * m[3];
            double yy = m[1] * m[1] + m[4] * m[4];
            double xy = m[0] * m[1] + m[3] * m[4];
            return Math.abs(xx - yy) + Math.abs(xy) < 2e-3 * xx
                    ? Optional.of(Math.sqrt((xx + yy) / 2))
                    : Optional.empty();
        }

        Area area() {
            return polygon(IntStream.range(0, SIDES)
                            .mapToObj(i -> moved(new Coordinate(1, 0), rotation(360.0 * i / SIDES)))
                            .toArray(Coordinate[]::new))
                    .transformed(fromUnit);
        }
    }

    static Area polygon(Coordinate... corners) {
        Coordinate[] ring = Arrays.copyOf(corners, corners.length + 1);
        ring[corners.length] = corners[0].copy();
        return new Area(GEOMETRY.createPolygon(ring));
    }

    static Area box(double x, double y, double width, double height) {
        return polygon(
                new Coordinate(x, y),
                new Coordinate(x + width, y),
                new Coordinate(x + width, y + height),
                new Coordinate(x, y + height));
    }

    static Area box(Envelope bounds) {
        return box(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
    }

    /** The ellipse in a box with one corner at the origin. */
    static Ellipse ellipse(double width, double height) {
        return new Ellipse(new AffineTransformation(width / 2, 0, width / 2, 0, height / 2, height / 2));
    }

    /** A box with one corner at the origin, whose short sides are half circles. */
    static Shape capsule(double width, double height) {
        double diameter = Math.min(Math.abs(width), Math.abs(height));
        double x = Math.copySign(diameter, width);
        double y = Math.copySign(diameter, height);
        Area end = ellipse(x, y).area();
        Area other = end.transformed(AffineTransformation.translationInstance(width - x, height - y));
        Geometry both = GEOMETRY.buildGeometry(List.of(end.polygon(), other.polygon()));
        return both.convexHull() instanceof Polygon hull ? new Area(hull) : end;
    }

    /** A line, or an area if it is closed round one; nothing if the points are all the same. */
    static Optional<Shape> through(List<Coordinate> points, boolean closed) {
        Coordinate[] distinct = new CoordinateList(points.toArray(Coordinate[]::new), false).toCoordinateArray();
        if (distinct.length < 2) {
            return Optional.empty();
        }
        return Optional.of(
                closed && !isStraight(distinct) ? polygon(distinct) : new Line(GEOMETRY.createLineString(distinct)));
    }

    /** The first two points must differ. */
    private static boolean isStraight(Coordinate[] points) {
        for (int i = 2; i < points.length; i++) {
            if (Orientation.index(points[0], points[1], points[i]) != Orientation.COLLINEAR) {
                return false;
            }
        }
        return true;
    }

    /** Clockwise where y points down, with the same digits on every platform. */
    static AffineTransformation rotation(double degrees) {
        double radians = degrees * Math.PI / 180;
        return AffineTransformation.rotationInstance(StrictMath.sin(radians), StrictMath.cos(radians));
    }

    static AffineTransformation inverse(AffineTransformation forward) {
        try {
            return forward.getInverse();
        } catch (NoninvertibleTransformationException e) {
            throw new IllegalStateException("a map whose cells have no area is refused earlier", e);
        }
    }

    static Coordinate moved(Coordinate point, AffineTransformation by) {
        return by.transform(point, new Coordinate());
    }
}
