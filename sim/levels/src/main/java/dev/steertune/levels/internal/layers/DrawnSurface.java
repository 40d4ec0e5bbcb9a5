package dev.steertune.levels.internal.layers;

import dev.steertune.levels.internal.layers.TileCells.Block;
import dev.steertune.levels.internal.model.Floor;
import dev.steertune.levels.internal.model.NameKeywords;
import dev.steertune.levels.internal.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells what the topmost tile at a point of the screen is: floor, water or the like, or nothing. */
final class DrawnSurface {
    private record IndexedLayer(TileCells cells, STRtree blocks, boolean hazard, Map<Integer, Boolean> hazardTiles) {}

    private final List<IndexedLayer> topFirst = new ArrayList<>();

    /** Takes the layers from the bottom one up. */
    DrawnSurface(List<LayerContents> layers) {
        for (LayerContents contents : layers) {
            boolean hazard = contents.layer.lineage().stream()
                            .anyMatch(it -> it.mentions(NameKeywords.HAZARD) && !it.mentions(NameKeywords.GROUND))
                    && !contents.layer.label().mentions(NameKeywords.GROUND);
            if (contents.content instanceof TileCells cells && (hazard || !contents.layer.hidden())) {
                STRtree blocks = new STRtree();
                cells.blocks()
                        .forEach(it -> blocks.insert(
                                new Envelope(
                                        it.left(),
                                        it.left() + it.width() - 1.0,
                                        it.top(),
                                        it.top() + it.height() - 1.0),
                                it));
                topFirst.add(0, new IndexedLayer(cells, blocks, hazard, new HashMap<>()));
            }
        }
    }

    /** As {@link Floor#surface}. */
    int at(Coordinate point) {
        for (int i = 0; i < topFirst.size(); i++) {
            IndexedLayer layer = topFirst.get(i);
            int tile = tileAt(layer, point);
            if (tile != 0) {
                boolean hazard = layer.hazard
                        || layer.hazardTiles.computeIfAbsent(
                                tile,
                                key -> layer.cells.palette().kind(key).label().mentions(NameKeywords.HAZARD));
                return hazard ? Floor.HAZARD : Floor.PLAIN + ((tile * 31 + i) & 0xFFFFFF);
            }
        }
        return Floor.VOID;
    }

    private static int tileAt(IndexedLayer layer, Coordinate point) {
        Coordinate origin = Shape.moved(new Coordinate(), layer.cells.offset());
        Coordinate cell = layer.cells.grid().cellAt(new Coordinate(point.x - origin.x, point.y - origin.y));
        for (Object found : layer.blocks.query(new Envelope(cell))) {
            Block block = (Block) found;
            int row = ((int) cell.y) - block.top();
            int tile = block.tiles()[row * block.width() + ((int) cell.x) - block.left()];
            if (tile != 0) {
                return tile;
            }
        }
        return 0;
    }
}
