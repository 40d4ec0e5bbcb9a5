package dev.steertune.levels.internal.layers;

import dev.steertune.levels.internal.layers.LayerSelection.Use;
import dev.steertune.levels.internal.layers.TileCells.Block;
import dev.steertune.levels.internal.model.CornerLimit;
import dev.steertune.levels.internal.model.Label;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.NameKeywords;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What one layer adds to a level, in pixels of the screen. */
final class LayerContents {
    /** Routes need only a sample of the cells. */
    private static final int CELL_SAMPLE = 20_000;

    final MapLayer layer;
    final MapLayer.Content content;
    final Use use;
    final SolidShapes solids;
    final List<Marker> markers = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    /** The middles of tiles that are not solid. */
    final List<Coordinate> floor = new ArrayList<>();
    /** The middles of cells that are filled only because of their layer. */
    final List<Coordinate> filled = new ArrayList<>();
    /** Objects that are not solid. */
    final List<Envelope> objects = new ArrayList<>();
    /** The box round its tiles. */
    final Envelope drawn = new Envelope();

    private final LayerSelection selection;
    private final Map<String, Integer> taken = new LinkedHashMap<>();

    /** What a tile's number means in this layer. */
    private static final class TileUse {
        final SolidityAttributes kind;
        int count;
        boolean solid;

        TileUse(SolidityAttributes kind) {
            this.kind = kind;
        }
    }

    LayerContents(MapLayer layer, LayerSelection selection, SolidShapes solids) {
        this.layer = layer;
        this.selection = selection;
        this.solids = solids;
        this.use = selection.use(layer);
        this.content = layer.content().get();
        if (content instanceof TileCells cells) {
            readTiles(cells);
        } else if (content instanceof MapLayer.ObjectList list) {
            readObjects(list.objects());
        }
    }

    /** Such as "12 tiles and 3 tiles by collision shapes in tile layer 'Walls'". */
    String summary() {
        return taken.entrySet().stream()
                        .map(how -> how.getValue() + " " + layer.type().item + (how.getValue() == 1 ? "" : "s")
                                + how.getKey())
                        .collect(Collectors.joining(" and "))
                + " in " + layer.description();
    }

    /** Whether all its solids are there only because of the layer. */
    boolean isSolidByLayerAlone() {
        return taken.keySet().equals(Set.of(""));
    }

    private void readTiles(TileCells cells) {
        Map<Integer, TileUse> uses = new LinkedHashMap<>();
        long total = 0;
        for (Block block : cells.blocks()) {
            int[] tiles = block.tiles();
            total += tiles.length;
            for (int start = 0, end; start < tiles.length; start = end) {
                end = endOfRun(tiles, start);
                if (tiles[start] != 0) {
                    uses.computeIfAbsent(
                                    tiles[start],
                                    tile -> new TileUse(cells.palette().kind(tile)))
                            .count += end - start;
                }
            }
        }
        Map<SolidityAttributes, Integer> counts = new LinkedHashMap<>();
        uses.values().forEach(tile -> counts.merge(tile.kind, tile.count, Integer::sum));
        Set<SolidityAttributes> solid = classify(counts);
        uses.values().forEach(tile -> tile.solid = solid.contains(tile.kind));

        long corners = 0;
        Envelope used = new Envelope();
        for (Block block : cells.blocks()) {
            if (cells.grid() instanceof TileGrid.Slanted && !solid.isEmpty()) {
                corners += CornerLimit.ofCells(filledCells(block.tiles(), uses), block.width(), block.height());
                CornerLimit.check(solids.file(), corners);
            }
            for (int i = 0; i < block.tiles().length; i++) {
                TileUse tile = block.tiles()[i] == 0 ? null : uses.get(block.tiles()[i]);
                if (tile != null) {
                    int column = block.left() + i % block.width();
                    int row = block.top() + i / block.width();
                    used.expandToInclude(column, row);
                    if (tile.solid) {
                        addTile(cells, tile.kind, block.tiles()[i], column, row);
                    }
                    if ((column + 31L * row) % (1 + total / CELL_SAMPLE) == 0) {
                        (tile.solid ? filled : floor).add(cells.centre(column, row));
                    }
                }
            }
        }
        if (!used.isNull()) {
            drawn.init(cells.grid().outline(used).transformed(cells.offset()).bounds());
        }
    }

    private static int endOfRun(int[] tiles, int start) {
        int end = start + 1;
        while (end < tiles.length && tiles[end] == tiles[start]) {
            end++;
        }
        return end;
    }

    private static BitSet filledCells(int[] tiles, Map<Integer, TileUse> uses) {
        BitSet filled = new BitSet(tiles.length);
        for (int start = 0, end; start < tiles.length; start = end) {
            end = endOfRun(tiles, start);
            TileUse tile = tiles[start] == 0 ? null : uses.get(tiles[start]);
            if (tile != null && tile.solid && !tile.kind.hasShapes()) {
                filled.set(start, end);
            }
        }
        return filled;
    }

    private void addTile(TileCells cells, SolidityAttributes kind, int tile, int column, int row) {
        for (Shape shape : kind.hasShapes()
                ? cells.palette().shapes(tile, column, row)
                : List.<Shape>of(cells.grid().cell(column, row))) {
            solids.add(cells.offset().isIdentity() ? shape : shape.transformed(cells.offset()));
        }
    }

    private void readObjects(List<PlacedObject> all) {
        Map<SolidityAttributes, Integer> counts = new LinkedHashMap<>();
        all.forEach(object -> counts.merge(object.kind(), 1, Integer::sum));
        Set<SolidityAttributes> solid = classify(counts);
        Map<SolidityAttributes, Marker.Role> roles = roles(counts.keySet());
        for (PlacedObject object : all) {
            Label label = object.kind().label();
            Marker.Role role = roles.get(object.kind());
            if (solid.contains(object.kind())) {
                object.shapes().get().forEach(solids::add);
            } else if (counts.containsKey(object.kind()) && !isSign(object.kind())) {
                Envelope box = object.bounds();
                objects.add(box);
                if (role != null) {
                    String name = label.isAnonymous() ? layer.quotedPath() : label.quoted();
                    markers.add(new Marker(role, name, box.centre(), box.minExtent() / 2));
                }
            }
        }
    }

    /** A layer called "Coins" marks its objects, unless some of them are markers by their own names. */
    private Map<SolidityAttributes, Marker.Role> roles(Set<SolidityAttributes> kinds) {
        Map<SolidityAttributes, Marker.Role> roles = new HashMap<>();
        kinds.forEach(kind -> kind.label().role().ifPresent(role -> roles.put(kind, role)));
        Optional<Marker.Role> ofLayer = roles.isEmpty() ? layer.label().role() : Optional.empty();
        ofLayer.ifPresent(role -> kinds.forEach(kind -> roles.put(kind, role)));
        return roles;
    }

    private boolean isSign(SolidityAttributes kind) {
        return kind.form() == SolidityAttributes.Form.TEXT
                || kind.label().mentions(NameKeywords.SIGN)
                || layer.label().mentions(NameKeywords.SIGN);
    }

    /** Also removes the kinds that the user ignores from the counts. */
    private Set<SolidityAttributes> classify(Map<SolidityAttributes, Integer> counts) {
        counts.keySet().removeIf(kind -> selection.isIgnored(kind.label()));
        Set<SolidityAttributes> solid = SolidClassifier.solidKinds(layer, selection, counts, warnings);
        solid.forEach(kind -> taken.merge(reason(kind), counts.getOrDefault(kind, 0), Integer::sum));
        return solid;
    }

    private String reason(SolidityAttributes kind) {
        if (kind.hasShapes()) {
            return " by collision shapes";
        } else if (use != Use.MARKED) {
            return use == Use.CHOSEN ? " by your choice" : "";
        }
        return kind.label().declaredSolid().isPresent() ? " by a property" : " by name";
    }
}
