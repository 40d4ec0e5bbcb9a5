package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.layers.TileGrid;
import dev.steertune.levels.internal.model.Label;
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
    /** The references whose file is missing, which matters only if one of its tiles is used. */
    private final Map<Integer, TiledElement> missing = new TreeMap<>();

    /** A tile of no tileset is as large as the map's cells and has nothing else. */
    Tilesets(TiledElement owner, TiledElement map, ObjectTemplates templates) {
        byFirstId.put(0, new Tileset(plain(map, map), Map.of()));
        for (TiledElement reference : owner.children("tileset")) {
            // A path that starts with ":/" names a resource inside Tiled itself.
            boolean external =
                    reference.has("source") && !reference.get("source").matches("(qrc)?:/.*");
            if (external && reference.findFile("source").isEmpty()) {
                missing.put(reference.whole("firstgid", 1), reference);
                external = false;
            }
            TiledElement tileset = external ? templates.tileset(reference) : reference;
            byFirstId.put(reference.whole("firstgid", 1), read(tileset, plain(tileset, map), templates));
        }
    }

    TileType tile(int gid) {
        Map.Entry<Integer, Tileset> entry = byFirstId.floorEntry(TileType.id(gid));
        TiledElement reference = missing.get(entry.getKey());
        if (reference != null) {
            throw reference.missingFile("source", "tileset");
        }
        return entry.getValue().described.getOrDefault(TileType.id(gid) - entry.getKey(), entry.getValue().plain);
    }

    /** These hold only if reading the map has succeeded. */
    List<String> warnings() {
        return missing.values().stream()
                .map(reference -> "the tileset " + TiledElement.quoted(reference.get("source"))
                        + " is missing, but no imported tile uses it; remove it from the map")
                .toList();
    }

    /** Tiles inherit the properties of their tileset, and its class if that says that they are solid. */
    private static Label inherited(TiledElement tileset) {
        Label label = tileset.label();
        boolean solid = new Label("", label.classes(), Map.of()).namesSolid();
        return tileset.tag.equals("tileset")
                ? new Label("", solid ? label.classes() : List.of(), label.properties())
                : Label.NONE;
    }

    private static TileType plain(TiledElement tileset, TiledElement map) {
        Optional<TiledElement> offset = tileset.child("tileoffset");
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
                inherited(tileset),
                List.of());
    }

    private static Tileset read(TiledElement tileset, TileType plain, ObjectTemplates templates) {
        // Old JSON describes a tile in two places.
        Map<Integer, TiledElement> parts = new HashMap<>();
        for (TiledElement part : tileset.children("tile")) {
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
                            tile.label().inheriting(plain.label()),
                            shapes(tile, projection(tileset, height), templates)));
        });
        return new Tileset(plain, described);
    }

    /** In a collection of images each tile has a size of its own: that of its image, or of a part of it. */
    private static double size(TiledElement tile, String side, double usual) {
        double image = tile.child("image").map(it -> it.number(side, usual)).orElse(tile.number("image" + side, usual));
        return Math.max(1, tile.number(side, image));
    }

    /** A tileset with an isometric grid has its shapes drawn on one diamond at the bottom left of the image. */
    private static AffineTransformation projection(TiledElement tileset, double imageHeight) {
        return tileset.child("grid")
                .filter(grid ->
                        grid.choice("orientation", "orthogonal", "isometric").equals("isometric"))
                .map(grid -> TileGrid.Slanted.isometric(grid.whole("width", 1), grid.whole("height", 1), 1)
                        .projection()
                        .translate(0, imageHeight - grid.whole("height", 1)))
                .orElseGet(AffineTransformation::new);
    }

    private static List<Shape> shapes(TiledElement tile, AffineTransformation projection, ObjectTemplates templates) {
        List<Shape> shapes = new ArrayList<>();
        for (TiledElement group : tile.children("objectgroup")) {
            for (TiledElement instance : group.children("object")) {
                MapObject object = new MapObject(templates.applied(instance), Optional.empty());
                if (!object.label().isPassable()) {
                    shapes.addAll(object.outline(projection));
                }
            }
        }
        return shapes;
    }
}
