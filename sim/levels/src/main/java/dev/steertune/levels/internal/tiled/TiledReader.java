package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.layers.LayerSelection;
import dev.steertune.levels.internal.layers.LayeredMap;
import dev.steertune.levels.internal.layers.MapLayer;
import dev.steertune.levels.internal.model.Axes;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads a map of the Tiled editor, in XML or JSON. */
public final class TiledReader {
    private TiledReader() {}

    public static LevelData read(Path file, ImportOptions options) {
        TiledMap map = TiledMap.read(file);
        List<MapLayer> layers =
                map.layers().stream().map(layer -> layer.toMapLayer(map)).toList();
        LayerSelection selection = new LayerSelection(file, layers, options.collision());
        Optional<LevelData> level = new LayeredMap(
                        file,
                        "",
                        layers,
                        map.root().flag("infinite", false) ? Optional.empty() : Optional.of(wholeMap(map)),
                        map.grid().cell(0, 0),
                        options.groundPlane() ? Shape.inverse(map.grid().projection()) : new AffineTransformation(),
                        Axes.ofEditor(units(map, options), options))
                .toLevel(selection);
        selection.check(level.isPresent());
        return level.orElseThrow().withWarnings(map.tilesets().warnings());
    }

    private static Shape.Area wholeMap(TiledMap map) {
        return map.grid()
                .outline(new Envelope(
                        0, map.root().whole("width", 1) - 1, 0, map.root().whole("height", 1) - 1));
    }

    private static String units(TiledMap map, ImportOptions options) {
        if (map.grid().projection().isIdentity()) {
            return "pixels from the map's top left";
        }
        return options.groundPlane()
                ? "pixels on the ground, as the file gives objects' positions"
                : "pixels on the screen, projected as Tiled draws the map";
    }
}
