package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.layers.PlacedObject;
import dev.steertune.levels.internal.layers.SolidityAttributes;
import dev.steertune.levels.internal.model.Label;
import dev.steertune.levels.internal.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** An object in a layer or on a tile. Each method's {@code projection} takes the file's coordinates to the screen. */
record MapObject(TiledElement element, Optional<TileType> tile) {
    private static final int MAX_POINTS = 100_000;
    private static final Set<String> KINDS = Set.of("ellipse", "capsule", "point", "polygon", "polyline", "text");

    Label label() {
        return tile.map(it -> element.label().inheriting(it.label())).orElseGet(element::label);
    }

    /** As it lies in a layer with this offset. Its tile's own shapes are solid, or else its outline. */
    PlacedObject place(AffineTransformation projection, AffineTransformation offset) {
        List<Shape> outline = moved(outline(projection), offset);
        SolidityAttributes.Form form = tile.map(TileType::form)
                .orElse(
                        !outline.isEmpty()
                                ? SolidityAttributes.Form.OUTLINE
                                : element.child("text").isPresent()
                                        ? SolidityAttributes.Form.TEXT
                                        : SolidityAttributes.Form.POINT);
        return new PlacedObject(
                new SolidityAttributes(label(), form),
                outline.isEmpty()
                        ? new Envelope(Shape.moved(position(projection), offset))
                        : outline.get(0).bounds(),
                () -> form == SolidityAttributes.Form.SHAPED_TILE
                        ? moved(placed(tile.orElseThrow().shapes(), projection), offset)
                        : outline);
    }

    private static List<Shape> moved(List<Shape> shapes, AffineTransformation by) {
        return by.isIdentity()
                ? shapes
                : shapes.stream().map(shape -> shape.transformed(by)).toList();
    }

    /** Nothing for a point, a text or a rectangle without a size. */
    List<Shape> outline(AffineTransformation projection) {
        if (tile.isPresent()) {
            return placed(List.of(Shape.box(0, 0, tile.get().width(), tile.get().height())), projection);
        }
        // Tiled rotates what it has projected, about the object's position.
        Coordinate origin = Shape.moved(new Coordinate(), projection);
        AffineTransformation placement =
                turned(new AffineTransformation(projection).translate(-origin.x, -origin.y), projection);
        return drawn().map(shape -> shape.transformed(placement)).stream().toList();
    }

    private Optional<Shape> drawn() {
        double width = element.number("width", 0);
        double height = element.number("height", 0);
        // An instance's shape comes after its template's.
        TiledElement kind = element.children.stream()
                .filter(child -> KINDS.contains(child.tag))
                .reduce((first, second) -> second)
                .orElse(element);
        return switch (kind.tag) {
            case "point", "text" -> Optional.empty();
            case "polygon" -> Shape.through(points(kind), true);
            case "polyline" -> Shape.through(points(kind), false);
            default -> {
                if (width == 0 || height == 0) {
                    yield Shape.through(List.of(new Coordinate(), new Coordinate(width, height)), false);
                }
                yield Optional.of(
                        switch (kind.tag) {
                            case "ellipse" -> Shape.ellipse(width, height);
                            case "capsule" -> Shape.capsule(width, height);
                            default -> Shape.box(0, 0, width, height);
                        });
            }
        };
    }

    private static List<Coordinate> points(TiledElement shape) {
        List<Coordinate> points = new ArrayList<>();
        for (StringTokenizer pairs = new StringTokenizer(shape.get("points")); pairs.hasMoreTokens(); ) {
            if (points.size() == MAX_POINTS) {
                throw shape.error("a shape has more than " + MAX_POINTS + " points; simplify it");
            }
            String pair = pairs.nextToken();
            String[] xy = pair.split(",", 3);
            if (xy.length == 2) {
                points.add(new Coordinate(shape.parseNumber("x", xy[0]), shape.parseNumber("y", xy[1])));
            } else {
                throw shape.invalid("points", "give pairs such as '0,0 16.5,8'");
            }
        }
        return points;
    }

    /** Shapes on the image of a tile object, which stands upright on the screen in every orientation. */
    private List<Shape> placed(List<Shape> shapes, AffineTransformation projection) {
        TileType image = tile.orElseThrow();
        double width = element.number("width", 0) == 0 ? image.width() : element.number("width", 0);
        double height = element.number("height", 0) == 0 ? image.height() : element.number("height", 0);
        String alignment = image.drawing().alignment();
        double right = alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? 1 : 0.5;
        double up = alignment.startsWith("bottom") ? 0 : alignment.startsWith("top") ? 1 : 0.5;
        AffineTransformation placement = turned(
                image.placement(TileType.gid(element, element.get("gid")), width, height, false)
                        .translate(-right * width, up * height),
                projection);
        return shapes.stream().map(shape -> shape.transformed(placement)).toList();
    }

    private AffineTransformation turned(AffineTransformation aboutOrigin, AffineTransformation projection) {
        Coordinate position = position(projection);
        return aboutOrigin
                .compose(Shape.rotation(element.number("rotation", 0)))
                .translate(position.x, position.y);
    }

    private Coordinate position(AffineTransformation projection) {
        return Shape.moved(new Coordinate(element.number("x", 0), element.number("y", 0)), projection);
    }
}
