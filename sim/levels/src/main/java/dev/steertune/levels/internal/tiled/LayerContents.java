package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.model.CornerCount;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import dev.steertune.levels.internal.tiled.LayerSelection.Use;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What one layer adds to a level, in pixels of the screen. */
final class LayerContents {
    /** Routes need only a sample of the floor. */
    private static final int FLOOR_SAMPLE = 20_000;

    final Layer layer;
    final Use use;
    final SolidShapes solids;
    final List<Marker> markers = new ArrayList<>();
    final List<Coordinate> floor = new ArrayList<>();
    /** The columns and rows that hold a tile. */
    final Envelope cells = new Envelope();

    private final TiledMap map;
    private final AffineTransformation offset;
    private final Map<String, Integer> taken = new LinkedHashMap<>();
    private final IdentityHashMap<TileType, Boolean> solidity = new IdentityHashMap<>();

    LayerContents(TiledMap map, Layer layer, Use use, SolidShapes solids) {
        this.map = map;
        this.layer = layer;
        this.use = use;
        this.offset = layer.offset();
        this.solids = solids;
        if (layer.holdsTiles()) {
            readTiles();
        } else {
            readObjects();
        }
    }

    /** Such as "12 tiles and 3 tiles by their own shapes in tile layer 'Walls'". */
    String summary() {
        return taken.entrySet().stream()
                        .map(how -> how.getValue()
                                + (layer.holdsTiles() ? " tile" : " object")
                                + (how.getValue() == 1 ? "" : "s")
                                + how.getKey())
                        .collect(Collectors.joining(" and "))
                + " in " + layer.description();
    }

    private void readTiles() {
        List<TileChunk> chunks = TileChunk.of(layer.element());
        long stride = 1 + chunks.stream().mapToLong(TileChunk::cells).sum() / FLOOR_SAMPLE;
        long corners = 0;
        for (TileChunk chunk : chunks) {
            int[] gids = chunk.gids();
            corners += map.grid() instanceof TileGrid.Slanted
                    ? CornerCount.ofCells(filled(gids), chunk.width(), chunk.height())
                    : 0;
            CornerCount.check(map.root().file, corners);
            for (int i = 0; i < gids.length; i++) {
                if (TileType.id(gids[i]) != 0) {
                    readTile(gids[i], chunk.left() + i % chunk.width(), chunk.top() + i / chunk.width(), stride);
                }
            }
        }
    }

    /** The cells that a solid tile fills. */
    private BitSet filled(int[] gids) {
        BitSet filled = new BitSet(gids.length);
        boolean fills = false;
        for (int i = 0; i < gids.length; i++) {
            if (i == 0 || gids[i] != gids[i - 1]) {
                TileType tile = map.tilesets().tile(gids[i]);
                fills = TileType.id(gids[i]) != 0
                        && tile.shapes().isEmpty()
                        && solidity.computeIfAbsent(tile, this::isSolid);
            }
            filled.set(i, fills);
        }
        return filled;
    }

    private void readTile(int gid, int column, int row, long stride) {
        cells.expandToInclude(column, row);
        TileType tile = map.tilesets().tile(gid);
        if (solidity.computeIfAbsent(tile, this::isSolid)) {
            add(map.solid(tile, gid, column, row), !tile.shapes().isEmpty());
        } else if ((column + 31L * row) % stride == 0) {
            floor.add(Shape.moved(map.grid().cell(column, row).bounds().centre(), offset));
        }
    }

    private boolean isSolid(TileType tile) {
        boolean byShape = !tile.shapes().isEmpty() && !NamingConventions.isPassable(tile.className());
        return use != Use.NONE
                && NamingConventions.declaredSolid(tile.properties()).orElse(use == Use.ALL || byShape);
    }

    private void readObjects() {
        List<MapObject> objects = layer.element().children("object").stream()
                .map(instance -> map.templates().object(instance, map.tilesets()))
                .toList();
        // A layer called "Coins" marks its objects, unless some of them are markers by their own names.
        Optional<Marker.Role> ofLayer =
                objects.stream().anyMatch(it -> it.role().isPresent())
                        ? Optional.empty()
                        : NamingConventions.role(layer.element().get("name"));
        AffineTransformation projection = map.grid().projection();
        for (MapObject object : objects) {
            Optional<Marker.Role> role = object.role().or(() -> ofLayer);
            List<Shape> shapes = isSolid(object, role.isPresent()) ? object.solid(projection) : List.of();
            if (!shapes.isEmpty()) {
                add(shapes, object.hasOwnShapes());
            } else if (role.isPresent()) {
                Envelope box = object.bounds(projection);
                String name = object.name().isEmpty() ? object.className() : object.name();
                markers.add(new Marker(
                        role.get(),
                        Element.quoted(name.isEmpty() ? layer.path() : name),
                        Shape.moved(box.centre(), offset),
                        box.minExtent() / 2));
            }
        }
    }

    private boolean isSolid(MapObject object, boolean isMarker) {
        return switch (use) {
            case ALL -> !object.isPassable();
            case MARKED ->
                !isMarker && !object.isPassable() && object.declaredSolid().orElse(object.hasOwnShapes());
            case NONE -> false;
        };
    }

    private void add(List<Shape> shapes, boolean ownShapes) {
        taken.merge(ownShapes ? " by collision shapes" : use == Use.ALL ? "" : " by a property", 1, Integer::sum);
        shapes.forEach(shape -> solids.add(offset.isIdentity() ? shape : shape.transformed(offset)));
    }
}
