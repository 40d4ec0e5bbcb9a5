package dev.steertune.benchmarks.internal;

import java.util.Arrays;

/**
 * Points sorted by cell, row after row, so that the points in a row of neighbouring cells are one run of slots. Callers
 * keep their own arrays in slot order and scan those runs. Sorting again allocates nothing.
 */
final class PointGrid {
    private static final int CELLS_PER_POINT = 8;

    /** Each row costs a search a loop, but narrow columns cost nothing and trim the run. */
    private static final int NARROWING = 4;

    private final GridCells cells = new GridCells();
    private final int[] firstSlot;
    private final int[] cellOfPoint;
    private final int[] pointInSlot;

    PointGrid(int capacity) {
        firstSlot = new int[CELLS_PER_POINT * capacity + 5];
        cellOfPoint = new int[capacity];
        pointInSlot = new int[capacity];
    }

    void sort(double[] x, double[] y, int count, double rowHeight) {
        double left = count > 0 ? x[0] : 0;
        double bottom = count > 0 ? y[0] : 0;
        double right = left;
        double top = bottom;
        for (int i = 1; i < count; i++) {
            left = x[i] < left ? x[i] : left;
            right = x[i] > right ? x[i] : right;
            bottom = y[i] < bottom ? y[i] : bottom;
            top = y[i] > top ? y[i] : top;
        }
        cells.cover(left, bottom, right, top, rowHeight, NARROWING, firstSlot.length - 1);
        int cellCount = cells.columns * cells.rows;
        Arrays.fill(firstSlot, 0, cellCount + 1, 0);
        for (int i = 0; i < count; i++) {
            cellOfPoint[i] = cells.row(y[i]) * cells.columns + cells.column(x[i]);
            firstSlot[cellOfPoint[i]]++;
        }
        for (int cell = 1; cell <= cellCount; cell++) {
            firstSlot[cell] += firstSlot[cell - 1];
        }
        for (int i = count - 1; i >= 0; i--) {
            pointInSlot[--firstSlot[cellOfPoint[i]]] = i;
        }
    }

    int column(double x) {
        return cells.column(x);
    }

    int row(double y) {
        return cells.row(y);
    }

    /** The first slot of a cell; that of the column after a run of cells is where the run ends. */
    int firstSlot(int row, int column) {
        return firstSlot[row * cells.columns + column];
    }

    int pointIn(int slot) {
        return pointInSlot[slot];
    }
}
