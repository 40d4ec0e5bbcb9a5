package dev.steertune.simulator.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Capsules listed in every cell that their bounding box touches. Immutable. */
final class CapsuleGrid {
    /** Bounds the memory when long diagonal walls each span many cells. */
    private static final int LISTINGS_PER_CAPSULE = 32;

    private final GridCells cells = new GridCells();
    private final Capsule[] capsules;
    private final int[] firstColumn;
    private final int[] firstRow;
    private final int[] firstListing;
    private final int[] listed;

    CapsuleGrid(List<Capsule> all) {
        capsules = all.toArray(Capsule[]::new);
        double left = all.stream().mapToDouble(Capsule::left).min().orElse(0);
        double right = all.stream().mapToDouble(Capsule::right).max().orElse(0);
        double bottom = all.stream().mapToDouble(Capsule::bottom).min().orElse(0);
        double top = all.stream().mapToDouble(Capsule::top).max().orElse(0);
        int most = capsules.length + 4;
        do {
            cells.cover(left, bottom, right, top, 0, 1, most);
            most /= 2;
        } while (most >= 4 && listings() > (long) LISTINGS_PER_CAPSULE * capsules.length);

        firstColumn =
                all.stream().mapToInt(capsule -> cells.column(capsule.left())).toArray();
        firstRow = all.stream().mapToInt(capsule -> cells.row(capsule.bottom())).toArray();
        firstListing = new int[cells.columns * cells.rows + 1];
        listed = new int[(int) listings()];
        for (int i = 0; i < capsules.length; i++) {
            cellsOf(i).forEach(cell -> firstListing[cell]++);
        }
        Arrays.parallelPrefix(firstListing, Integer::sum);
        for (int i = capsules.length - 1; i >= 0; i--) {
            int capsule = i;
            cellsOf(i).forEach(cell -> listed[--firstListing[cell]] = capsule);
        }
    }

    /** Adds each capsule within reach of a point, once. */
    void find(double x, double y, double reach, NearbyShapes found) {
        int left = cells.column(x - reach);
        int right = cells.column(x + reach);
        int bottom = cells.row(y - reach);
        int top = cells.row(y + reach);
        for (int row = bottom; row <= top; row++) {
            for (int column = left; column <= right; column++) {
                int cell = row * cells.columns + column;
                for (int at = firstListing[cell]; at < firstListing[cell + 1]; at++) {
                    int i = listed[at];
                    // Of the cells that a capsule shares with the query, only the first reports it.
                    boolean first = column == Math.max(left, firstColumn[i]) && row == Math.max(bottom, firstRow[i]);
                    if (first && capsules[i].gap(x, y) <= reach) {
                        found.add(capsules[i]);
                    }
                }
            }
        }
    }

    boolean isEmpty() {
        return capsules.length == 0;
    }

    private IntStream cellsOf(int i) {
        int right = cells.column(capsules[i].right());
        return IntStream.rangeClosed(firstRow[i], cells.row(capsules[i].top()))
                .flatMap(row ->
                        IntStream.rangeClosed(row * cells.columns + firstColumn[i], row * cells.columns + right));
    }

    private long listings() {
        long total = 0;
        for (Capsule capsule : capsules) {
            total += (cells.column(capsule.right()) - cells.column(capsule.left()) + 1L)
                    * (cells.row(capsule.top()) - cells.row(capsule.bottom()) + 1);
        }
        return total;
    }
}
