package dev.steertune.levels.internal.saved;

import dev.steertune.levels.internal.model.Floor;
import dev.steertune.simulator.spi.scenario.Obstacle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the area that a level's walls enclose, even if they have gaps for exits. The outside is what a large square
 * can sweep from beyond the level (a morphological closing), and the square grows until a large area stays inside.
 */
final class Enclosure {
    private static final int CELLS_A_TILE = 4;
    private static final int MOST_CELLS_ACROSS = 800;
    private static final int FLOOR_SAMPLE = 20_000;
    /** The widest gap that is closed, as a share of the level's longer side. */
    private static final double WIDEST_GAP = 0.25;
    /** The enclosed area must fill this much of the box round the walls, and span half of it. */
    private static final double LEAST_SHARE = 0.05;
    /** A smaller piece that is open to the outside is a recess in the outer wall. */
    private static final double RECESS_SHARE = 0.25;

    private final SolidRaster raster;
    private final Envelope bounds;
    private final int size;
    private final int[] queue;

    Enclosure(List<Obstacle> obstacles, Envelope bounds, double tile) {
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
        for (int reach = 1;
                reach == 1 || 2 * reach * raster.cell <= WIDEST_GAP * bounds.maxExtent();
                reach += 1 + reach / 2) {
            BitSet inside = inside(clearance, reach);
            if (!inside.isEmpty()) {
                int[] cells = inside.stream().toArray();
                // A step that is not a whole number, so that the sample does not fall into columns.
                double step = Math.max(1, cells.length * 1.0 / FLOOR_SAMPLE);
                return new Floor(
                        IntStream.range(0, (int) (cells.length / step))
                                .mapToObj(i -> raster.centre(cells[(int) (i * step)]))
                                .toList(),
                        at -> isFloor(inside, raster.index(at.x, at.y)) ? Floor.PLAIN : Floor.VOID,
                        objects,
                        false);
            }
        }
        return new Floor(List.of(), at -> Floor.VOID, objects, false);
    }

    /** A path passes close to walls, through cells that they touch. */
    private boolean isFloor(BitSet inside, int cell) {
        return cell >= 0 && (inside.get(cell) || raster.solid.get(cell));
    }

    /** Empty unless a square of this half width leaves a large area unswept. */
    private BitSet inside(int[] clearance, int reach) {
        BitSet centres = new BitSet();
        flood(0, cell -> clearance[cell] > reach, centres);
        int[] fromOutside = distances(centres);
        IntPredicate enclosed = cell -> !raster.solid.get(cell) && fromOutside[cell] > reach;
        List<int[]> pieces = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int cell = 0; cell < size; cell++) {
            if (!seen.get(cell) && enclosed.test(cell)) {
                pieces.add(flood(cell, enclosed, seen));
            }
        }
        BitSet inside = new BitSet();
        int largest = pieces.isEmpty() ? 0 : Collections.max(pieces, Comparator.comparingInt(it -> it.length)).length;
        Envelope span = new Envelope();
        for (int[] piece : pieces) {
            boolean large = piece.length >= RECESS_SHARE * largest;
            if (large || Arrays.stream(piece).noneMatch(cell -> fromOutside[cell] == reach + 1)) {
                Arrays.stream(piece).forEach(inside::set);
            }
            if (large) {
                Arrays.stream(piece).forEach(cell -> span.expandToInclude(raster.centre(cell)));
            }
        }
        boolean enough = largest * raster.cell * raster.cell >= LEAST_SHARE * bounds.getArea()
                && span.getArea() >= bounds.getArea() / 2;
        return enough ? inside : new BitSet();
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
