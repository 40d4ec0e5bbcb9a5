package dev.steertune.levels.internal;

import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.OutlineMerger;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.simulator.spi.path.ShortestPaths;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Finds places in a level where the body fits. */
record PositionSampler(LevelData level, ShortestPaths planner) {
    static final int POOL = 1000;
    private static final int DRAWS = 20 * POOL;
    private static final int NUDGES = 8;
    private static final int DIRECTIONS = 16;

    /** Some of the floor's own points. */
    List<Point> onFloor(Random random, IntPredicate surfaces, Envelope box) {
        List<Coordinate> floor =
                level.floor().points().stream().filter(box::covers).toList();
        return floor.isEmpty() ? List.of() : pool(() -> floor.get(random.nextInt(floor.size())), surfaces);
    }

    List<Point> anywhere(Random random, IntPredicate surfaces, Envelope box) {
        return pool(
                () -> new Coordinate(
                        box.getMinX() + random.nextDouble() * box.getWidth(),
                        box.getMinY() + random.nextDouble() * box.getHeight()),
                surfaces);
    }

    /** The nearest free place within a tile, as designers put markers on the ground or against a wall. */
    Optional<Point> near(Coordinate wanted) {
        for (int nudge = 0; nudge <= NUDGES; nudge++) {
            Coordinate ahead = new Coordinate(level.tile() * nudge / NUDGES, 0);
            for (int turn = 0; turn < DIRECTIONS; turn++) {
                Coordinate at = Shape.moved(
                        ahead, Shape.rotation(360.0 * turn / DIRECTIONS).translate(wanted.x, wanted.y));
                if (fits(at)) {
                    return Optional.of(OutlineMerger.point(at));
                }
            }
        }
        return Optional.empty();
    }

    private List<Point> pool(Supplier<Coordinate> draw, IntPredicate surfaces) {
        Set<Point> pool = new LinkedHashSet<>();
        for (int i = 0; i < DRAWS && pool.size() < POOL; i++) {
            Coordinate at = draw.get();
            if (fits(at) && surfaces.test(level.floor().surface().applyAsInt(at))) {
                pool.add(OutlineMerger.point(at));
            }
        }
        return List.copyOf(pool);
    }

    private boolean fits(Coordinate at) {
        return planner.isFree(OutlineMerger.point(at)) && level.extent().intersects(Shape.GEOMETRY.createPoint(at));
    }
}
