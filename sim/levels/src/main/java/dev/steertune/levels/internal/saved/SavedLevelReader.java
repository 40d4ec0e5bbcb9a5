package dev.steertune.levels.internal.saved;

import dev.steertune.levels.internal.model.Axes;
import dev.steertune.levels.internal.model.Floor;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.Label;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.io.TextFiles;
import dev.steertune.simulator.spi.scenario.Obstacle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads a saved level, and keeps its coordinates. */
public final class SavedLevelReader {
    public static final String FORMAT = "steertune-level";

    private static final int VERSION = 1;
    private static final double MAX_NUMBER = 1e9;
    private static final List<String> KEYS = List.of("format", "version", "yDown", "shapes", "markers", "walkable");

    private SavedLevelReader() {}

    public static LevelData read(Path file, ImportOptions options) {
        options.checkNoLayers(file, "a saved level");
        Node root = Documents.parseJson(TextFiles.read(file), file.toString());
        root.get("format").optional(format -> format.choice(List.of(FORMAT)));
        if (root.get("version").or(1L, it -> it.whole(1, Long.MAX_VALUE)) > VERSION) {
            throw root.get("version").invalid("this steertune reads up to version " + VERSION + ", so upgrade it");
        }
        List<Shape> shapes = root.get("shapes").items().stream()
                .flatMap(it -> shape(it).stream())
                .toList();
        if (shapes.isEmpty()) {
            throw root.get("shapes").error("holds nothing solid; save the level after its colliders have been added");
        }
        SolidShapes solids = new SolidShapes(file);
        // In rows, so that a box for each tile joins its neighbour in whatever order the game added them.
        shapes.stream()
                .sorted(Comparator.comparingDouble((Shape it) ->
                                it instanceof Shape.Area ? it.bounds().getMinY() : 0)
                        .thenComparingDouble(
                                it -> it instanceof Shape.Area ? it.bounds().getMinX() : 0))
                .forEach(solids::add);
        List<Obstacle> obstacles = solids.merged(Optional.empty(), new AffineTransformation());

        List<Marker> markers = new ArrayList<>();
        List<Coordinate> objects = new ArrayList<>();
        for (Node marker : root.get("markers").items()) {
            Label label =
                    Label.named(marker.get("name").or("", name -> name.toJson().asText()));
            Coordinate at = point(marker.get("at"));
            objects.add(at);
            label.role().ifPresent(role -> markers.add(new Marker(role, label.quoted(), at, 0)));
        }
        List<Shape.Area> walkable = root.get("walkable").items().stream()
                .flatMap(polygon -> area(polygon).stream())
                .toList();

        List<String> warnings = new ArrayList<>();
        root.entries().stream()
                .filter(entry -> KEYS.stream().noneMatch(key -> root.get(key).equals(entry)))
                .forEach(entry ->
                        warnings.add("the key " + Label.named(entry.key()).quoted() + " is not known, and is ignored"));
        Envelope extent = solids.bounds();
        double tile = TileSizeGuess.of(shapes, extent, options, warnings);
        Floor floor = walkable.isEmpty()
                ? new EnclosedAreaFinder(obstacles, solids.bounds(), tile).floor(objects)
                : WalkableHints.floor(walkable, tile);
        objects.forEach(extent::expandToInclude);
        walkable.forEach(area -> extent.expandToInclude(area.bounds()));
        extent.expandBy(tile);
        return new LevelData(
                file,
                "",
                obstacles,
                Shape.box(extent).polygon(),
                tile,
                floor,
                markers,
                List.of(),
                List.of(shapes.size() + (shapes.size() == 1 ? " shape" : " shapes") + " of a saved level"),
                warnings,
                new Axes(
                        "the saved level's own units",
                        false,
                        options.yDown() || root.get("yDown").or(false, Node::bool)));
    }

    /** Empty if it has no size. */
    private static Optional<Shape> shape(Node shape) {
        shape.allowKeys("circle", "wall", "polygon", "holes");
        if (Stream.of("circle", "wall", "polygon").filter(shape::has).count() != 1) {
            throw shape.error("needs exactly one of the keys circle, wall and polygon");
        } else if (shape.has("circle")) {
            double[] circle = numbers(shape.get("circle"), 3, "give [x, y, radius]");
            double radius = shape.get("circle").items().get(2).nonNegative();
            return radius == 0
                    ? Optional.empty()
                    : Optional.of(
                            new Shape.Ellipse(new AffineTransformation(radius, 0, circle[0], 0, radius, circle[1])));
        } else if (shape.has("wall")) {
            double[] ends = numbers(shape.get("wall"), 4, "give [x1, y1, x2, y2]");
            return Shape.through(List.of(new Coordinate(ends[0], ends[1]), new Coordinate(ends[2], ends[3])), false);
        }
        LinearRing[] holes = shape.get("holes").items().stream()
                .flatMap(hole -> area(hole).stream())
                .map(hole -> hole.polygon().getExteriorRing())
                .toArray(LinearRing[]::new);
        return outline(shape.get("polygon"))
                .map(outline -> holes.length > 0 && outline instanceof Shape.Area area
                        ? new Shape.Area(
                                Shape.GEOMETRY.createPolygon(area.polygon().getExteriorRing(), holes))
                        : outline);
    }

    private static Optional<Shape.Area> area(Node points) {
        return outline(points).filter(Shape.Area.class::isInstance).map(Shape.Area.class::cast);
    }

    private static Optional<Shape> outline(Node points) {
        if (points.items().size() < 3) {
            throw points.invalid("give at least three points, as in [[0, 0], [1, 0], [1, 1]]");
        }
        return Shape.through(
                points.items().stream().map(SavedLevelReader::point).toList(), true);
    }

    private static Coordinate point(Node point) {
        double[] xy = numbers(point, 2, "give [x, y]");
        return new Coordinate(xy[0], xy[1]);
    }

    private static double[] numbers(Node list, int count, String remedy) {
        if (!list.isList() || list.items().size() != count) {
            throw list.invalid(remedy + ", with a decimal point and not a comma in each number");
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] =
                    list.items().get(i).number(it -> Math.abs(it) <= MAX_NUMBER, "give a number of at most a billion");
        }
        return numbers;
    }
}
