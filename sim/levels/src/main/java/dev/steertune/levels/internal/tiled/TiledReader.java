package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import dev.steertune.levels.internal.tiled.LayerSelection.Use;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** Reads a map of the Tiled editor, in XML or JSON. */
public final class TiledReader {
    private TiledReader() {}

    public static LevelData read(Path file, ImportOptions options) {
        TiledMap map = TiledMap.read(file);
        LayerSelection choice = new LayerSelection(file, map.layers(), options);
        choice.checkNames();
        SolidShapes drawn = new SolidShapes(file);
        List<LayerContents> layers = map.layers().stream()
                .filter(layer -> !choice.isIgnored(layer))
                .map(layer -> new LayerContents(map, layer, choice.use(layer), drawn.sibling()))
                .toList();
        List<String> sources = new ArrayList<>();
        SolidShapes solids = solids(file, layers, sources);
        if (solids.isEmpty()) {
            throw choice.nothingSolid();
        }

        boolean infinite = map.root().flag("infinite", false);
        Shape.Area extent = infinite ? usedPart(map, layers, solids) : wholeMap(map);
        AffineTransformation toWorld = plane(map, options).compose(options.axes());
        return new LevelData(
                file,
                solids.merged(infinite ? Optional.empty() : Optional.of(extent), toWorld),
                extent.transformed(toWorld).polygon(),
                new MinimumDiameter(map.grid().cell(0, 0).transformed(toWorld).polygon()).getLength(),
                layers.stream()
                        .flatMap(layer -> layer.floor.stream())
                        .map(at -> Shape.moved(at, toWorld))
                        .toList(),
                layers.stream()
                        .flatMap(layer -> layer.markers.stream())
                        .map(it -> new Marker(it.role(), it.name(), Shape.moved(it.at(), toWorld), it.radius()))
                        .toList(),
                List.of(),
                sources,
                units(map, options));
    }

    /** A hidden layer with no collision name is most often a draft, unless it holds the only collision. */
    private static SolidShapes solids(Path file, List<LayerContents> layers, List<String> sources) {
        List<LayerContents> found =
                layers.stream().filter(it -> !it.solids.isEmpty()).toList();
        List<LayerContents> doubtful = found.stream()
                .filter(it -> it.use == Use.MARKED && it.layer.isHidden())
                .toList();
        SolidShapes solids = new SolidShapes(file);
        for (LayerContents contents : found) {
            if (doubtful.contains(contents) && doubtful.size() < found.size()) {
                sources.add("not the " + contents.summary() + " (show it in Tiled, or name it with --collision)");
            } else {
                sources.add(contents.summary());
                solids.addAll(contents.solids);
            }
        }
        return solids;
    }

    private static Shape.Area wholeMap(TiledMap map) {
        return map.grid()
                .outline(new Envelope(
                        0, map.root().whole("width", 1) - 1, 0, map.root().whole("height", 1) - 1));
    }

    private static Shape.Area usedPart(TiledMap map, List<LayerContents> layers, SolidShapes solids) {
        Envelope used = solids.bounds();
        for (LayerContents layer : layers) {
            if (!layer.cells.isNull()) {
                used.expandToInclude(map.grid()
                        .outline(layer.cells)
                        .transformed(layer.layer.offset())
                        .bounds());
            }
            layer.markers.forEach(marker -> used.expandToInclude(marker.at()));
        }
        // Room to walk round what lies at the rim.
        used.expandBy(map.grid().cell(0, 0).bounds().maxExtent());
        return Shape.box(used.getMinX(), used.getMinY(), used.getWidth(), used.getHeight());
    }

    private static AffineTransformation plane(TiledMap map, ImportOptions options) {
        try {
            return options.groundPlane() ? map.grid().projection().getInverse() : new AffineTransformation();
        } catch (NoninvertibleTransformationException e) {
            throw new IllegalStateException("a map whose cells have no area is refused earlier", e);
        }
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
