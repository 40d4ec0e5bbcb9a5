package dev.steertune.levels.internal.model;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.scenario.Obstacle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Collects a level's solid shapes. */
public final class SolidShapes {
    private static final int MAX_POINTS = 300_000;

    private record BoxSide(double left, double right, double y) {}

    private final Path file;
    private final List<Shape> shapes = new ArrayList<>();

    /** Of these shapes and their siblings'. */
    private final AtomicLong points;

    public SolidShapes(Path file) {
        this(file, new AtomicLong());
    }

    private SolidShapes(Path file, AtomicLong points) {
        this.file = file;
        this.points = points;
    }

    public static InputException tooLarge(Path file, String excess) {
        return new InputException(file + ": " + excess + "; import a smaller part of the level");
    }

    public Path file() {
        return file;
    }

    /** Tests whether a point lies in or on one of the areas of these collections. */
    public static Predicate<Coordinate> covering(List<SolidShapes> collections) {
        AreaIndex index = new AreaIndex(
                collections.stream().flatMap(it -> it.shapes.stream()).toList());
        return index::covers;
    }

    /** Another collection of the same level, which counts towards the same limit. */
    public SolidShapes sibling() {
        return new SolidShapes(file, points);
    }

    /** Joins a box to the one before it if they form a row, which spares the later union most of its work. */
    public void add(Shape shape) {
        int last = shapes.size() - 1;
        if (last >= 0 && isBox(shape) && isBox(shapes.get(last))) {
            Envelope row = shapes.get(last).bounds();
            Envelope next = shape.bounds();
            if (row.getMaxX() == next.getMinX() && row.getMinY() == next.getMinY() && row.getMaxY() == next.getMaxY()) {
                shapes.set(
                        last, Shape.box(row.getMinX(), row.getMinY(), next.getMaxX() - row.getMinX(), row.getHeight()));
                return;
            }
        }
        if (points.addAndGet(shape.points()) > MAX_POINTS) {
            throw tooLarge(file, "the solid shapes have more than " + MAX_POINTS + " points");
        }
        shapes.add(shape);
    }

    public void addAll(SolidShapes other) {
        other.shapes.forEach(this::add);
    }

    public boolean isEmpty() {
        return shapes.isEmpty();
    }

    public Envelope bounds() {
        Envelope bounds = new Envelope();
        shapes.forEach(shape -> bounds.expandToInclude(shape.bounds()));
        return bounds;
    }

    /** Outlines with no seams, and walls wherever the level's edge, if it has one, is open. */
    public List<Obstacle> merged(Optional<Shape.Area> edge, AffineTransformation toWorld) {
        CornerLimit.check(file, placed(shapes, toWorld));
        return OutlineMerger.of(
                placed(stacked(), toWorld),
                edge.map(area -> area.transformed(toWorld).polygon().getExteriorRing()));
    }

    private static List<Shape> placed(List<Shape> shapes, AffineTransformation toWorld) {
        return toWorld.isIdentity()
                ? shapes
                : shapes.stream().map(shape -> shape.transformed(toWorld)).toList();
    }

    /** Joins each box to one of the same width in the row before, so that an upright wall is one shape too. */
    private List<Shape> stacked() {
        List<Shape> joined = new ArrayList<>();
        Map<BoxSide, Integer> byEnd = new HashMap<>();
        for (Shape shape : shapes) {
            if (!isBox(shape)) {
                joined.add(shape);
                continue;
            }
            Envelope box = new Envelope(shape.bounds());
            Integer before = byEnd.remove(new BoxSide(box.getMinX(), box.getMaxX(), box.getMinY()));
            if (before == null) {
                joined.add(shape);
            } else {
                box.expandToInclude(joined.get(before).bounds());
                joined.set(before, Shape.box(box));
            }
            byEnd.put(
                    new BoxSide(box.getMinX(), box.getMaxX(), box.getMaxY()),
                    before == null ? joined.size() - 1 : before);
        }
        return joined;
    }

    private static boolean isBox(Shape shape) {
        return shape instanceof Shape.Area area && area.polygon().isRectangle();
    }
}
