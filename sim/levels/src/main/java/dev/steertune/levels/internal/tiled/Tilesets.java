package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The tilesets of a map or a template. */
final class Tilesets {
    private record Tileset(TileType plain, Map<Integer, TileType> described) {}

    private final NavigableMap<Integer, Tileset> byFirstId = new TreeMap<>();

    /** A tile of no tileset is as large as the map's cells and has nothing else. */
    Tilesets(Element owner, Element map, ObjectTemplates templates) {
        byFirstId.put(0, new Tileset(plain(map, map), Map.of()));
        for (Element reference : owner.children("tileset")) {
            // A path that starts with ":/" names a resource inside Tiled itself.
            boolean external =
                    reference.has("source") && !reference.get("source").matches("(qrc)?:/.*");
            Element tileset = external ? templates.tileset(reference) : reference;
            byFirstId.put(reference.whole("firstgid", 1), read(tileset, plain(tileset, map), templates));
        }
    }

    TileType tile(int gid) {
        Map.Entry<Integer, Tileset> entry = byFirstId.floorEntry(TileType.id(gid));
        return entry.getValue().described.getOrDefault(TileType.id(gid) - entry.getKey(), entry.getValue().plain);
    }

    private static TileType plain(Element tileset, Element map) {
        Optional<Element> offset = tileset.child("tileoffset");
        String alignment = tileset.choice(
                "objectalignment",
                "unspecified",
                "topleft",
                "top",
                "topright",
                "left",
                "center",
                "right",
                "bottomleft",
                "bottom",
                "bottomright");
        String usual = map.get("orientation").equalsIgnoreCase("isometric") ? "bottom" : "bottomleft";
        TileType.Drawing drawing = new TileType.Drawing(
                offset.map(at -> new Coordinate(at.number("x", 0), at.number("y", 0)))
                        .orElseGet(Coordinate::new),
                alignment.equals("unspecified") ? usual : alignment,
                tileset.choice("tilerendersize", "tile", "grid").equals("grid"),
                !tileset.choice("fillmode", "stretch", "preserve-aspect-fit").equals("stretch"));
        return new TileType(
                drawing,
                Math.max(1, tileset.number("tilewidth", map.number("tilewidth", 1))),
                Math.max(1, tileset.number("tileheight", map.number("tileheight", 1))),
                "",
                Map.of(),
                List.of());
    }

    private static Tileset read(Element tileset, TileType plain, ObjectTemplates templates) {
        // Old JSON describes a tile in two places.
        Map<Integer, Element> parts = new HashMap<>();
        for (Element part : tileset.children("tile")) {
            parts.merge(part.whole("id", 0), part, (first, second) -> {
                first.attributes.putAll(second.attributes);
                first.children.addAll(second.children);
                return first;
            });
        }
        Map<Integer, TileType> described = new HashMap<>();
        parts.forEach((id, tile) -> {
            double height = size(tile, "height", plain.height());
            described.put(
                    id,
                    new TileType(
                            plain.drawing(),
                            size(tile, "width", plain.width()),
                            height,
                            tile.className(),
                            tile.properties(),
                            shapes(tile, projection(tileset, height), templates)));
        });
        return new Tileset(plain, described);
    }

    /** In a collection of images each tile has a size of its own: that of its image, or of a part of it. */
    private static double size(Element tile, String side, double usual) {
        double image = tile.child("image").map(it -> it.number(side, usual)).orElse(tile.number("image" + side, usual));
        return Math.max(1, tile.number(side, image));
    }

    /** A tileset with an isometric grid has its shapes drawn on one diamond at the bottom left of the image. */
    private static AffineTransformation projection(Element tileset, double imageHeight) {
        return tileset.child("grid")
                .filter(grid ->
                        grid.choice("orientation", "orthogonal", "isometric").equals("isometric"))
                .map(grid -> TileGrid.Slanted.isometric(grid.whole("width", 1), grid.whole("height", 1), 1)
                        .projection()
                        .translate(0, imageHeight - grid.whole("height", 1)))
                .orElseGet(AffineTransformation::new);
    }

    private static List<Shape> shapes(Element tile, AffineTransformation projection, ObjectTemplates templates) {
        List<Shape> shapes = new ArrayList<>();
        for (Element group : tile.children("objectgroup")) {
            for (Element instance : group.children("object")) {
                MapObject object = new MapObject(templates.applied(instance), Optional.empty());
                if (!object.isPassable()) {
                    shapes.addAll(object.outline(projection));
                }
            }
        }
        return shapes;
    }
}
