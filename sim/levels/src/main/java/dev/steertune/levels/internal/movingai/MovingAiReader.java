package dev.steertune.levels.internal.movingai;

import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.Level;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.Solids;
import dev.steertune.simulator.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads the files of Sturtevant's grid benchmarks. A cell is one unit wide. */
public final class MovingAiReader {
    private MovingAiReader() {}

    public static Level readMap(Path file, ImportOptions options) {
        return level(file, GridMap.read(file), List.of(), options);
    }

    public static Level readProblems(Path file, ImportOptions options) {
        ProblemFile problems = ProblemFile.read(file);
        return level(file, problems.map(), problems.problems(), options);
    }

    private static Level level(Path file, GridMap map, List<LineSegment> problems, ImportOptions options) {
        if (!options.collision().isEmpty() || !options.ignore().isEmpty()) {
            throw new InputException(file + ": a Moving AI map has no layers; leave out --collision and --ignore");
        }
        AffineTransformation axes = options.axes();
        Solids solids = new Solids(file);
        List<Coordinate> floor = new ArrayList<>();
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                if (map.isOpen(x, y)) {
                    floor.add(Shape.moved(new Coordinate(x + 0.5, y + 0.5), axes));
                } else {
                    solids.add(Shape.box(x, y, 1, 1));
                }
            }
        }
        Shape.Area extent = Shape.box(0, 0, map.width(), map.height());
        int blocked = map.width() * map.height() - floor.size();
        return new Level(
                file,
                solids.merged(Optional.of(extent), axes),
                extent.transformed(axes).polygon(),
                1,
                floor,
                List.of(),
                problems.stream()
                        .map(it -> new LineSegment(Shape.moved(it.p0, axes), Shape.moved(it.p1, axes)))
                        .toList(),
                List.of(blocked + " blocked cells of " + map.width() + " by " + map.height() + " in "
                        + map.file().getFileName()),
                "cells from the map's top left");
    }
}
