package dev.steertune.levels.internal.saved;

import dev.steertune.levels.internal.model.Floor;
import dev.steertune.simulator.spi.scenario.Obstacle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the area that a level's walls enclose, even if they have gaps for exits. The outside is what a large square
 * can sweep from beyond the level (a morphological closing), for the smallest square that leaves the rooms inside.
 */
final class EnclosedAreaFinder {
    private static final int CELLS_A_TILE = 4;
    private static final int MOST_CELLS_ACROSS = 600;
    private static final int FLOOR_SAMPLE = 20_000;
    /** The widest gap that is closed, as a share of the level's longer side. */
    private static final double WIDEST_GAP = 0.25;
    /** The enclosed area must fill this much of the box round the walls, and span half of it with its own walls. */
    private static final double LEAST_SHARE = 0.05;
    /** The gaps of a room are at most this many times as wide as the room. With more, it is a recess in the outer wall. */
    private static final double WIDEST_OPENING = 0.8;
    /** A smaller square is preferred if it encloses this much of what the best one does. */
    private static final double ENOUGH_OF_THE_BEST = 0.8;
    /** A piece with an exit is surely a room, while a closed one may be a hollow wall. */
    private static final int ROOM_WITH_EXIT = Floor.PLAIN + 1;

    private record Inside(BitSet cells, BitSet withExit) {}

    private final SolidRaster raster;
    private final Envelope bounds;
    private final int size;
    private final int[] queue;

    EnclosedAreaFinder(List<Obstacle> obstacles, Envelope bounds, double tile) {
        double cell = Math.max(tile / CELLS_A_TILE, bounds.maxExtent() / MOST_CELLS_ACROSS);
        Envelope box = new Envelope(bounds);
        box.expandBy(WIDEST_GAP / 2 * bounds.maxExtent() + 4 * cell);
        this.bounds = bounds;
        this.raster = new SolidRaster(obstacles, box, cell);
        this.size = raster.width * raster.height;
        this.queue = new int[size];
    }

    /** It has no points if the walls enclose nothing, as in an open field. */
    Floor floor(List<Coordinate> objects) {
        int[] clearance = distances(raster.solid);
        List<Inside> tries = new ArrayList<>();
        for (int reach = 1;
                reach == 1 || 2 * reach * raster.cell <= WIDEST_GAP * bounds.maxExtent();
                reach += 1 + reach / 2) {
            tries.add(inside(clearance, reach));
        }
        int most = tries.stream().mapToInt(it -> it.cells.cardinality()).max().orElseThrow();
        Inside inside = tries.stream()
                .filter(it -> it.cells.cardinality() >= ENOUGH_OF_THE_BEST * most)
                .findFirst()
                .orElseThrow();
        int[] cells = isMainArea(inside.cells) ? inside.cells.stream().toArray() : new int[0];
        // A step that is not a whole number, so that the sample does not fall into columns.
        double step = Math.max(1, cells.length * 1.0 / FLOOR_SAMPLE);
        return new Floor(
                IntStream.range(0, (int) (cells.length / step))
                        .mapToObj(i -> raster.centre(cells[(int) (i * step)]))
                        .toList(),
                at -> surface(inside, raster.index(at.x, at.y)),
                objects,
                Floor.Source.ENCLOSED);
    }

    /** A path passes close to walls, through cells that they touch. */
    private int surface(Inside inside, int cell) {
        if (cell < 0 || !(inside.cells.get(cell) || raster.solid.get(cell))) {
            return Floor.VOID;
        }
        return inside.withExit.get(cell) ? ROOM_WITH_EXIT : Floor.PLAIN;
    }

    /** False for a house in an open field. */
    private boolean isMainArea(BitSet inside) {
        Envelope span = new Envelope();
        BitSet seen = new BitSet();
        for (int first = inside.nextSetBit(0); first >= 0; first = inside.nextSetBit(first + 1)) {
            if (!seen.get(first)) {
                Arrays.stream(flood(first, cell -> inside.get(cell) || raster.solid.get(cell), seen))
                        .forEach(cell -> span.expandToInclude(raster.centre(cell)));
            }
        }
        return inside.cardinality() * raster.cell * raster.cell >= LEAST_SHARE * bounds.getArea()
                && span.getArea() >= bounds.getArea() / 2;
    }

    /** The rooms that a square of this half width leaves unswept. */
    private Inside inside(int[] clearance, int reach) {
        BitSet centres = new BitSet();
        flood(0, cell -> clearance[cell] > reach, centres);
        int[] fromOutside = distances(centres);
        IntPredicate enclosed = cell -> !raster.solid.get(cell) && fromOutside[cell] > reach;
        Inside inside = new Inside(new BitSet(), new BitSet());
        BitSet seen = new BitSet();
        for (int first = 0; first < size; first++) {
            if (!seen.get(first) && enclosed.test(first)) {
                int[] piece = flood(first, enclosed, seen);
                long opening = Arrays.stream(piece)
                        .filter(cell -> fromOutside[cell] == reach + 1)
                        .count();
                if (opening <= WIDEST_OPENING * Math.sqrt(piece.length)) {
                    for (int cell : piece) {
                        inside.cells.set(cell);
                        inside.withExit.set(cell, opening > 0);
                    }
                }
            }
        }
        return inside;
    }

    /** The cells that are connected to the first by their sides. They are also marked as seen. */
    private int[] flood(int first, IntPredicate open, BitSet seen) {
        int count = 1;
        queue[0] = first;
        seen.set(first);
        int[] steps = {-1, 1, -raster.width, raster.width};
        for (int i = 0; i < count; i++) {
            for (int step : steps) {
                // A step from the end of a row to the next does no harm, as both are in the margin.
                int next = queue[i] + step;
                if (next >= 0 && next < size && !seen.get(next) && open.test(next)) {
                    seen.set(next);
                    queue[count++] = next;
                }
            }
        }
        return Arrays.copyOf(queue, count);
    }

    /** For each cell, the number of a king's moves to the nearest source, by two passes over the grid. */
    private int[] distances(BitSet sources) {
        int[] distance = new int[size];
        Arrays.setAll(distance, cell -> sources.get(cell) ? 0 : size);
        int[] back = {1, raster.width - 1, raster.width, raster.width + 1};
        for (int cell = raster.width + 1; cell < size; cell++) {
            for (int step : back) {
                distance[cell] = Math.min(distance[cell], distance[cell - step] + 1);
            }
        }
        for (int cell = size - raster.width - 2; cell >= 0; cell--) {
            for (int step : back) {
                distance[cell] = Math.min(distance[cell], distance[cell + step] + 1);
            }
        }
        return distance;
    }
}
