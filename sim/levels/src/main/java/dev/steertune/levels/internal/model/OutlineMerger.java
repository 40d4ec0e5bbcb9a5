package dev.steertune.levels.internal.model;

import static dev.steertune.levels.internal.model.Shape.GEOMETRY;

import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Turns shapes into few obstacles: those that touch become one outline, and a straight edge has two corners. */
public final class OutlineMerger {
    /** A thousandth of a pixel or of a cell. Rounding closes the gaps that rotation's errors leave between shapes. */
    private static final PrecisionModel PRECISION = new PrecisionModel(1000);

    private static final double STRAIGHT = 1e-6;

    private OutlineMerger() {}

    public static Point point(Coordinate at) {
        // Adding 0 turns -0 into 0.
        return new Point(PRECISION.makePrecise(at.x) + 0.0, PRECISION.makePrecise(at.y) + 0.0);
    }

    static List<Obstacle> of(List<Shape> shapes, Optional<LineString> edge) {
        List<Geometry> areas = new ArrayList<>();
        List<LineString> lines = new ArrayList<>();
        Set<Obstacle> circles = new LinkedHashSet<>();
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Area area) {
                areas.add(valid(area));
            } else if (shape instanceof Shape.Line line) {
                lines.add(line.line());
            } else if (shape instanceof Shape.Ellipse ellipse) {
                circle(ellipse).ifPresentOrElse(circles::add, () -> areas.add(valid(ellipse.area())));
            }
        }
        Geometry solid = areas.isEmpty()
                ? GEOMETRY.createPolygon()
                : GeometryPrecisionReducer.reduce(OverlayNGRobust.union(areas), PRECISION)
                        .norm();
        edge.ifPresent(ring -> lines.addAll(uncovered(ring, solid, GEOMETRY.buildGeometry(lines))));

        Set<Obstacle> obstacles = new LinkedHashSet<>();
        for (Object part : PolygonExtracter.getPolygons(solid)) {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                obstacles.add(polygon(polygon));
            }
        }
        obstacles.addAll(circles);
        lines.forEach(line -> obstacles.addAll(walls(line)));
        return List.copyOf(obstacles);
    }

    /** Empty unless the ellipse is round. */
    static Optional<Obstacle> circle(Shape.Ellipse ellipse) {
        return ellipse.radius()
                .map(PRECISION::makePrecise)
                .filter(radius -> radius > 0)
                .map(radius -> new Obstacle.Circle(point(ellipse.center()), radius));
    }

    static List<Obstacle> walls(LineString line) {
        List<Obstacle> walls = new ArrayList<>();
        List<Point> corners = corners(line.getCoordinates(), false);
        for (int i = 1; i < corners.size(); i++) {
            if (!corners.get(i - 1).equals(corners.get(i))) {
                walls.add(new Obstacle.Wall(corners.get(i - 1), corners.get(i)));
            }
        }
        return walls;
    }

    private static Geometry valid(Shape.Area area) {
        Geometry rounded = GeometryPrecisionReducer.reducePointwise(area.polygon(), PRECISION);
        return rounded.isRectangle() ? rounded : GeometryFixer.fix(rounded);
    }

    private static List<LineString> uncovered(LineString edge, Geometry solid, Geometry lines) {
        Geometry open = OverlayNG.overlay(edge, solid, OverlayNG.DIFFERENCE, PRECISION);
        LineMerger merger = new LineMerger();
        merger.add(lines.isEmpty() ? open : OverlayNG.overlay(open, lines, OverlayNG.DIFFERENCE, PRECISION));
        List<LineString> parts = new ArrayList<>();
        for (Object part : merger.getMergedLineStrings()) {
            parts.add((LineString) ((LineString) part).norm());
        }
        parts.sort(Geometry::compareTo);
        return parts;
    }

    private static Obstacle polygon(Polygon polygon) {
        return new Obstacle.Polygon(
                corners(polygon.getExteriorRing().getCoordinates(), true),
                IntStream.range(0, polygon.getNumInteriorRing())
                        .mapToObj(i -> corners(polygon.getInteriorRingN(i).getCoordinates(), true))
                        .toList());
    }

    /** A normalised ring starts at its leftmost point, which is a corner, and repeats it at the end. */
    private static List<Point> corners(Coordinate[] path, boolean ring) {
        List<Coordinate> kept = new ArrayList<>(List.of(path[0]));
        for (int i = 1; i < path.length - 1; i++) {
            if (Distance.pointToSegment(path[i], kept.get(kept.size() - 1), path[i + 1]) > STRAIGHT) {
                kept.add(path[i]);
            }
        }
        if (!ring) {
            kept.add(path[path.length - 1]);
        }
        return kept.stream().map(OutlineMerger::point).toList();
    }
}
