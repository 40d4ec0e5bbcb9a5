package dev.steertune.levels.internal.movingai;

import dev.steertune.levels.internal.model.Axes;
import dev.steertune.levels.internal.model.CornerLimit;
import dev.steertune.levels.internal.model.Floor;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads the files of Sturtevant's grid benchmarks. A cell is one unit wide. */
public final class MovingAiReader {
    private static final int FLOOR_SAMPLE = 1 << 20;

    private MovingAiReader() {}

    public static LevelData readMap(Path file, ImportOptions options) {
        return level(file, GridMap.read(file), List.of(), options);
    }

    public static LevelData readProblems(Path file, ImportOptions options) {
        ScenFile problems = ScenFile.read(file);
        return level(file, problems.map(), problems.problems(), options);
    }

    private static LevelData level(Path file, GridMap map, List<LineSegment> problems, ImportOptions options) {
        options.checkNoLayers(file, "a Moving AI map");
        Axes frame = Axes.ofEditor("cells from the map's top left", options);
        AffineTransformation axes = frame.toWorld();
        CornerLimit.check(file, CornerLimit.ofCells(map.blocked(), map.width(), map.height()));
        SolidShapes solids = new SolidShapes(file);
        for (int y = 0; y < map.height(); y++) {
            BitSet row = map.blocked().get(y * map.width(), (y + 1) * map.width());
            for (int x = row.nextSetBit(0); x >= 0; x = row.nextSetBit(row.nextClearBit(x))) {
                solids.add(Shape.box(x, y, row.nextClearBit(x) - x, 1));
            }
        }
        Shape.Area extent = Shape.box(0, 0, map.width(), map.height());
        int blocked = map.blocked().cardinality();
        return new LevelData(
                file,
                "",
                solids.merged(Optional.of(extent), axes),
                extent.transformed(axes).polygon(),
                1,
                new Floor(floor(map, axes), at -> Floor.PLAIN, List.of(), Floor.Source.GIVEN),
                List.of(),
                problems.stream()
                        .map(it -> new LineSegment(Shape.moved(it.p0, axes), Shape.moved(it.p1, axes)))
                        .toList(),
                List.of(blocked + " blocked cells of " + map.width() + " by " + map.height() + " in "
                        + map.file().getFileName()),
                List.of(),
                frame);
    }

    /** Every open cell, or on a huge map an even sample of them. */
    private static List<Coordinate> floor(GridMap map, AffineTransformation axes) {
        int cells = map.width() * map.height();
        int stride = 1 + (cells - 1) / FLOOR_SAMPLE;
        List<Coordinate> floor = new ArrayList<>();
        int open = 0;
        for (int i = map.blocked().nextClearBit(0); i < cells; i = map.blocked().nextClearBit(i + 1)) {
            int row = i / map.width();
            if (open++ % stride == 0) {
                floor.add(Shape.moved(new Coordinate(i % map.width() + 0.5, row + 0.5), axes));
            }
        }
        return floor;
    }
}
