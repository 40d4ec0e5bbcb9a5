package dev.steertune.levels.internal.layers;

import dev.steertune.levels.internal.layers.LayerSelection.Use;
import dev.steertune.levels.internal.model.Axes;
import dev.steertune.levels.internal.model.Floor;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.NameKeywords;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * One level as an editor has it, in pixels of the screen.
 *
 * @param part its name, in a file that can hold several
 * @param layers from the bottom one up
 * @param edge empty for an infinite map
 * @param cell one cell of its grid
 * @param toPlane from the screen to the plane in which agents move
 */
public record LayeredMap(
        Path file,
        String part,
        List<MapLayer> layers,
        Optional<Shape.Area> edge,
        Shape.Area cell,
        AffineTransformation toPlane,
        Axes axes) {
    /** A layer of walls is only their picture if separate collision covers this much of it. */
    private static final double COVERED = 0.7;
    /** A larger object is a region, such as a room or a zone for music. */
    private static final double LARGEST_OBJECT_IN_TILES = 4;

    /** Empty if nothing is solid. */
    public Optional<LevelData> toLevel(LayerSelection selection) {
        SolidShapes counter = new SolidShapes(file);
        List<LayerContents> contents = layers.stream()
                .filter(layer -> !selection.isIgnored(layer))
                .map(layer -> new LayerContents(layer, selection, counter.sibling()))
                .toList();
        List<String> sources = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        contents.forEach(layer -> warnings.addAll(layer.warnings));
        SolidShapes solids = solids(contents, selection, sources, warnings);
        if (solids.isEmpty()) {
            return Optional.empty();
        }
        AffineTransformation toWorld = new AffineTransformation(toPlane).compose(axes.toWorld());
        return Optional.of(new LevelData(
                file,
                part,
                solids.merged(edge, toWorld),
                edge.orElseGet(() -> usedPart(contents, solids))
                        .transformed(toWorld)
                        .polygon(),
                new MinimumDiameter(cell.transformed(toWorld).polygon()).getLength(),
                floor(contents, toWorld),
                contents.stream()
                        .flatMap(layer -> layer.markers.stream())
                        .map(it -> new Marker(it.role(), it.name(), Shape.moved(it.at(), toWorld), it.radius()))
                        .toList(),
                List.of(),
                sources,
                warnings,
                axes));
    }

    private SolidShapes solids(
            List<LayerContents> contents, LayerSelection selection, List<String> sources, List<String> warnings) {
        List<LayerContents> found =
                contents.stream().filter(it -> !it.solids.isEmpty()).toList();
        // A hidden layer with no collision name is most often a draft, unless it holds the only collision.
        Predicate<LayerContents> isDraft = it -> it.use == Use.MARKED && it.layer.hidden() && !it.layer.holdsObjects();
        boolean onlyDrafts = found.stream().allMatch(isDraft);
        List<LayerContents> pictures =
                found.stream().filter(it -> mayBePicture(it, selection)).toList();
        Predicate<Coordinate> covered = pictures.isEmpty()
                ? at -> false
                : SolidShapes.covering(found.stream()
                        .filter(it -> it.layer.holdsObjects() || isCollisionLayer(it.layer))
                        .map(it -> it.solids)
                        .toList());
        SolidShapes solids = new SolidShapes(file);
        for (LayerContents layer : found) {
            String remedy = "; to use it, give --add-collision " + layer.layer.quotedPath();
            if (isDraft.test(layer) && !onlyDrafts) {
                sources.add("not the " + layer.summary());
                warnings.add("left out " + layer.layer.description() + ", which has solid tiles, as a draft" + remedy);
            } else if (pictures.contains(layer)
                    && layer.filled.stream().filter(covered).count() > COVERED * layer.filled.size()) {
                sources.add("not the " + layer.summary());
                warnings.add("left out " + layer.layer.description()
                        + ": other collision covers most of it, so it looks like only the picture" + remedy);
            } else {
                sources.add(layer.summary());
                solids.addAll(layer.solids);
            }
        }
        return solids;
    }

    private static boolean mayBePicture(LayerContents contents, LayerSelection selection) {
        return contents.layer.type() == MapLayer.Type.TILE
                && selection.isGuessed(contents.layer)
                && contents.isSolidByLayerAlone()
                && !isCollisionLayer(contents.layer);
    }

    private static boolean isCollisionLayer(MapLayer layer) {
        return layer.lineage().stream()
                .anyMatch(it -> it.mentions(NameKeywords.COLLISION)
                        || it.declaredSolid().orElse(false));
    }

    private Floor floor(List<LayerContents> contents, AffineTransformation toWorld) {
        DrawnSurface surface = new DrawnSurface(contents);
        AffineTransformation toScreen = Shape.inverse(toWorld);
        return new Floor(
                contents.stream()
                        .flatMap(layer -> layer.floor.stream())
                        .map(at -> Shape.moved(at, toWorld))
                        .toList(),
                at -> surface.at(Shape.moved(at, toScreen)),
                contents.stream()
                        .flatMap(layer -> layer.objects.stream())
                        .filter(box -> box.maxExtent()
                                <= LARGEST_OBJECT_IN_TILES * cell.bounds().maxExtent())
                        .map(box -> Shape.moved(box.centre(), toWorld))
                        .toList(),
                Floor.Source.DRAWN);
    }

    private Shape.Area usedPart(List<LayerContents> contents, SolidShapes solids) {
        Envelope used = solids.bounds();
        for (LayerContents layer : contents) {
            used.expandToInclude(layer.drawn);
            layer.markers.forEach(marker -> used.expandToInclude(marker.at()));
        }
        // Room to walk round what lies at the rim.
        used.expandBy(cell.bounds().maxExtent());
        return Shape.box(used);
    }
}
