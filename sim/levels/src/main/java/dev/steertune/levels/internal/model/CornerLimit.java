package dev.steertune.levels.internal.model;

import dev.steertune.simulator.spi.path.ShortestPaths;
import dev.steertune.simulator.spi.scenario.Obstacle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;

/** Counts the corners of a level's outlines, to refuse too many before the slow work of merging them. */
public final class CornerLimit {
    private static final int DIRECTIONS = Long.SIZE;
    static final int CORNERS_OF_A_CIRCLE = 10;

    private CornerLimit() {}

    /** Takes the solid cells row by row. Those at the grid's edge are not counted, as they may join others. */
    public static long ofCells(BitSet solid, int width, int height) {
        long corners = 0;
        for (int y = 1; y < height; y++) {
            // Round a corner lie one solid cell or three, or two that meet only there.
            BitSet upper = changes(solid, (y - 1) * width, width);
            BitSet lower = changes(solid, y * width, width);
            BitSet both = (BitSet) upper.clone();
            both.and(lower);
            upper.xor(lower);
            BitSet differ = solid.get((y - 1) * width, y * width);
            differ.xor(solid.get(y * width, (y + 1) * width));
            both.and(differ);
            corners += upper.cardinality() + 2L * both.cardinality();
        }
        return corners;
    }

    /** Refuses shapes whose outlines would have too many corners, whatever makes them. */
    static void check(Path file, List<Shape> shapes) {
        List<Shape> areas = new ArrayList<>();
        Set<Obstacle> others = new HashSet<>();
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Line line) {
                others.addAll(OutlineMerger.walls(line.line()));
            } else if (shape instanceof Shape.Ellipse ellipse) {
                OutlineMerger.circle(ellipse).ifPresentOrElse(others::add, () -> areas.add(ellipse.area()));
            } else {
                areas.add(shape);
            }
        }
        long corners = others.stream()
                        .mapToLong(it -> it instanceof Obstacle.Wall ? 2 : CORNERS_OF_A_CIRCLE)
                        .sum()
                + ofAreas(areas);
        check(file, corners);
        check(
                file,
                corners
                        + new EdgeCrossings(areas)
                                .count(more ->
                                        ShortestPaths.excess(corners + more).isPresent()));
    }

    /** Edges that neighbours share cancel each other. Corners that lie within another shape still count. */
    private static long ofAreas(List<Shape> shapes) {
        // For each point, a bit for each direction in which an edge leaves it.
        Map<Long, Long> edges = new HashMap<>();
        for (Shape shape : shapes) {
            Coordinate[] ring = shape instanceof Shape.Area area
                    ? CoordinateArrays.removeRepeatedPoints(area.polygon().getCoordinates())
                    : new Coordinate[0];
            for (int i = 1; i < ring.length; i++) {
                long forth = 1L
                        << Math.floorMod(
                                Math.round(Angle.angle(ring[i - 1], ring[i]) / (2 * Math.PI) * DIRECTIONS), DIRECTIONS);
                edges.merge(key(ring[i - 1]), forth, (a, b) -> a ^ b);
                edges.merge(key(ring[i]), opposite(forth), (a, b) -> a ^ b);
            }
        }
        return edges.values().stream()
                .filter(bits -> Long.bitCount(bits) > 2 || bits != opposite(bits))
                .mapToLong(bits -> Long.bitCount(bits) / 2)
                .sum();
    }

    /** To a thousandth, and scattered, as the hash codes of a grid's points collide. */
    static long key(Coordinate at) {
        return Math.round(at.x * 1000) * 0x9E3779B97F4A7C15L + Math.round(at.y * 1000);
    }

    private static long opposite(long directions) {
        return Long.rotateLeft(directions, DIRECTIONS / 2);
    }

    public static void check(Path file, long corners) {
        ShortestPaths.excess(corners).ifPresent(excess -> {
            throw SolidShapes.tooLarge(file, excess);
        });
    }

    /** Where a cell of a row differs from the next. */
    private static BitSet changes(BitSet solid, int first, int width) {
        BitSet changes = solid.get(first, first + width - 1);
        changes.xor(solid.get(first + 1, first + width));
        return changes;
    }
}
