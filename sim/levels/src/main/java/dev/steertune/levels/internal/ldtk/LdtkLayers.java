package dev.steertune.levels.internal.ldtk;

import dev.steertune.levels.internal.layers.MapLayer;
import dev.steertune.levels.internal.layers.PlacedObject;
import dev.steertune.levels.internal.layers.SolidityAttributes;
import dev.steertune.levels.internal.layers.TileCells;
import dev.steertune.levels.internal.layers.TileGrid;
import dev.steertune.levels.internal.ldtk.LdtkJson.Definitions;
import dev.steertune.levels.internal.ldtk.LdtkJson.EntityInstance;
import dev.steertune.levels.internal.ldtk.LdtkJson.IntGridValue;
import dev.steertune.levels.internal.ldtk.LdtkJson.LayerDefinition;
import dev.steertune.levels.internal.ldtk.LdtkJson.LayerInstance;
import dev.steertune.levels.internal.ldtk.LdtkJson.TileInstance;
import dev.steertune.levels.internal.model.Label;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.NameMatcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Turns the layers of a project's levels into map layers. */
final class LdtkLayers {
    private static final long MAX_CELLS = 1 << 24;
    private static final Map<String, MapLayer.Type> TYPES = Map.of(
            "intgrid", MapLayer.Type.INT_GRID,
            "tiles", MapLayer.Type.TILE,
            "autolayer", MapLayer.Type.AUTO,
            "entities", MapLayer.Type.ENTITY);

    /** By layer and then by value. The classes are the value's name, its group's name and its number. */
    private final Map<Integer, Map<Integer, Label>> values = new HashMap<>();
    /** By tileset and then by tile. */
    private final Map<Integer, Map<Integer, List<String>>> tags = new HashMap<>();

    private final Path project;
    private long cells;

    LdtkLayers(Path project, Definitions definitions) {
        this.project = project;
        definitions.layers.forEach(layer -> values.put(layer.uid, values(layer)));
        definitions.tilesets.forEach(tileset -> {
            Map<Integer, List<String>> byTile = tags.computeIfAbsent(tileset.uid, uid -> new HashMap<>());
            tileset.enumTags.forEach(tag -> tag.tileIds.forEach(
                    id -> byTile.computeIfAbsent(id, key -> new ArrayList<>()).add(tag.enumValueId.strip())));
        });
    }

    private static Map<Integer, Label> values(LayerDefinition layer) {
        Map<Integer, String> groups = new HashMap<>();
        layer.intGridValuesGroups.forEach(group -> groups.put(group.uid, group.identifier.strip()));
        Map<Integer, Label> labels = new HashMap<>();
        for (IntGridValue value : layer.intGridValues) {
            int number = value.value == 0 ? labels.size() + 1 : value.value;
            List<String> classes =
                    List.of(value.identifier.strip(), groups.getOrDefault(value.groupUid, ""), "" + number);
            labels.put(number, new Label("", classes, Map.of()));
        }
        return labels;
    }

    /** The definition of the project's only IntGrid layer, if none of its values has a name. */
    Optional<Integer> onlyUnnamedIntGrid() {
        List<Map.Entry<Integer, Map<Integer, Label>>> grids = values.entrySet().stream()
                .filter(it -> !it.getValue().isEmpty())
                .toList();
        return grids.size() == 1 && grids.get(0).getValue().values().stream().allMatch(Label::isAnonymous)
                ? Optional.of(grids.get(0).getKey())
                : Optional.empty();
    }

    /** The file is the one that holds the layer. */
    MapLayer layer(Path file, LayerInstance layer, boolean assumedSolid) {
        MapLayer.Type type = TYPES.get(NameMatcher.fold(layer.type));
        if (type == null || layer.gridSize < 1 || layer.columns < 1 || layer.rows < 1) {
            throw error(file, layer, "needs a known __type, and __gridSize, __cWid and __cHei above 0");
        }
        cells += type == MapLayer.Type.ENTITY ? 0 : (long) layer.columns * layer.rows;
        if (cells > MAX_CELLS) {
            throw SolidShapes.tooLarge(project, "the layers have more than " + MAX_CELLS + " cells");
        }
        Label label = new Label(layer.identifier.text(), assumedSolid ? List.of("collision") : List.of(), Map.of());
        return new MapLayer(type, List.of(label), !layer.visible, () -> switch (type) {
            case INT_GRID -> intGrid(file, layer);
            case TILE, AUTO -> tiles(file, layer, type == MapLayer.Type.AUTO ? layer.autoLayerTiles : layer.gridTiles);
            case ENTITY, OBJECT ->
                new MapLayer.ObjectList(layer.entityInstances.stream()
                        .map(entity -> entity(file, layer, entity))
                        .toList());
        });
    }

    private TileCells intGrid(Path file, LayerInstance layer) {
        if (layer.intGridCsv.length != layer.columns * layer.rows) {
            throw error(
                    file,
                    layer,
                    "of " + layer.columns + " by " + layer.rows + " cells has " + layer.intGridCsv.length
                            + " values in intGridCsv");
        }
        Map<Integer, Label> labels = values.get(layer.layerDefUid);
        if (labels == null) {
            throw error(file, layer, "has a layerDefUid that the project does not define");
        }
        return cells(
                layer,
                layer.intGridCsv,
                value -> new SolidityAttributes(
                        labels.getOrDefault(value, new Label("", List.of("" + value), Map.of())),
                        SolidityAttributes.Form.TILE));
    }

    /** Tiles may be stacked in a cell. The top one counts, unless only a lower one has a tag. */
    private TileCells tiles(Path file, LayerInstance layer, List<TileInstance> tiles) {
        Map<Integer, List<String>> byTile = tags.getOrDefault(layer.tilesetUid, Map.of());
        int[] numbers = new int[layer.columns * layer.rows];
        for (TileInstance tile : tiles) {
            if (tile.px.length != 2) {
                throw error(file, layer, "has a tile whose px is not [x, y]");
            }
            int column = Math.floorDiv(tile.px[0], layer.gridSize);
            int row = Math.floorDiv(tile.px[1], layer.gridSize);
            if (column >= 0 && column < layer.columns && row >= 0 && row < layer.rows) {
                int cell = row * layer.columns + column;
                if (byTile.containsKey(tile.id) || !byTile.containsKey(numbers[cell] - 1)) {
                    numbers[cell] = tile.id + 1;
                }
            }
        }
        return cells(
                layer,
                numbers,
                number -> new SolidityAttributes(
                        new Label("", byTile.getOrDefault(number - 1, List.of()), Map.of()),
                        SolidityAttributes.Form.TILE));
    }

    private static TileCells cells(LayerInstance layer, int[] numbers, TileCells.Palette palette) {
        return new TileCells(
                List.of(new TileCells.Block(0, 0, layer.columns, layer.rows, numbers)),
                TileGrid.Slanted.skewed(layer.gridSize, layer.gridSize, 0, 0),
                AffineTransformation.translationInstance(layer.offsetX, layer.offsetY),
                palette);
    }

    /** Its position is that of its pivot. */
    private static PlacedObject entity(Path file, LayerInstance layer, EntityInstance entity) {
        if (entity.px.length != 2
                || entity.pivot.length != 2
                || !(Math.abs(entity.pivot[0]) + Math.abs(entity.pivot[1]) < 100)) {
            throw LdtkParser.error(file, entity.identifier.line(), "the entity needs px and __pivot, each as [x, y]");
        }
        Map<String, String> fields = new HashMap<>();
        entity.fieldInstances.stream()
                .filter(field -> field.value.isValueNode() && !field.value.isNull())
                .forEach(field -> fields.put(
                        field.identifier.strip(), field.value.asText().strip()));
        Shape.Area box = Shape.box(
                (double) layer.offsetX + entity.px[0] - entity.pivot[0] * entity.width,
                (double) layer.offsetY + entity.px[1] - entity.pivot[1] * entity.height,
                entity.width,
                entity.height);
        return new PlacedObject(
                new SolidityAttributes(
                        new Label(
                                entity.identifier.text(),
                                entity.tags.stream().map(String::strip).toList(),
                                fields),
                        entity.width > 0 && entity.height > 0
                                ? SolidityAttributes.Form.OUTLINE
                                : SolidityAttributes.Form.POINT),
                box.bounds(),
                () -> List.of(box));
    }

    private static InputException error(Path file, LayerInstance layer, String problem) {
        return LdtkParser.error(
                file, layer.identifier.line(), "the layer '" + layer.identifier.text() + "' " + problem);
    }
}
