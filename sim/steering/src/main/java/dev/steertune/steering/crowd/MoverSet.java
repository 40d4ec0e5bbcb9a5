package dev.steertune.steering.crowd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Movers that can be searched by place. Copies of their places lie in flat arrays, sorted by cell and row after row, so
 * a search reads a few short runs of memory however many there are. It sorts only when searched after a move.
 */
final class MoverSet {
    /** Up to this many are quicker to scan than to sort. */
    private static final int FEW = 12;

    private static final int CELLS_PER_MOVER = 6;

    /** Each row costs a search a loop, but narrow columns cost nothing and trim the run. */
    private static final int NARROWING = 4;

    final String name;
    final List<Mover> all = new ArrayList<>();

    // By slot, as they stood when last sorted.
    double[] x = new double[0];
    double[] y = new double[0];
    double[] radius = new double[0];
    int[] ids = new int[0];
    private Mover[] movers = new Mover[0];

    /** The slots that the last search found. */
    int[] found = new int[1];

    /** Whether any of them may move by itself, and the furthest that one went in the last step. */
    boolean drifts;

    double longestDrift;
    /** About how far the searches reach, which is the best height for a row. */
    double usualReach;

    double largestRadius;
    double centreX;
    double centreY;

    private int[] cellOf = new int[0];
    private int[] firstSlot = new int[2];
    private int count;
    private int columns = 1;
    private int rows = 1;
    private double left;
    private double bottom;
    private double right;
    private double top;
    private double perWidth;
    private double perHeight;
    private boolean sorted;

    MoverSet(String name) {
        this.name = name;
    }

    void add(Mover mover) {
        all.add(mover);
        largestRadius = Doubles.greatest(largestRadius, mover.radius);
        sorted = false;
    }

    void markMoved() {
        sorted = false;
    }

    /** Drops those that are no longer present, and keeps the order of the rest. */
    void compact() {
        int kept = 0;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).present) {
                all.set(kept, all.get(i));
                kept++;
            }
        }
        while (all.size() > kept) {
            all.remove(all.size() - 1);
            sorted = false;
        }
    }

    Mover at(int slot) {
        return movers[slot];
    }

    /** From a point to the surface of the one in a slot. */
    double distanceTo(int slot, double atX, double atY) {
        return Doubles.length(x[slot] - atX, y[slot] - atY) - radius[slot];
    }

    /** Fills {@link #found} with those whose surface was within reach of a point, and returns how many there are. */
    int find(double atX, double atY, double reach) {
        sort();
        double widest = reach + largestRadius;
        int first = column(atX - widest);
        int end = column(atX + widest) + 1;
        int lastRow = row(atY + widest);
        int hits = 0;
        for (int r = row(atY - widest); r <= lastRow; r++) {
            int last = firstSlot[r * columns + end];
            for (int slot = firstSlot[r * columns + first]; slot < last; slot++) {
                double dx = x[slot] - atX;
                double dy = y[slot] - atY;
                double within = reach + radius[slot];
                found[hits] = slot;
                hits += dx * dx + dy * dy <= within * within ? 1 : 0;
            }
        }
        return hits;
    }

    /** The nearest other one that is present. The last answer, as a guess, keeps the search narrow. */
    @Nullable
    Mover nearest(Mover to, @Nullable Mover guess) {
        sort();
        Mover best = guess != null && guess.present && guess.members == this ? guess : null;
        double least = best == null ? Double.POSITIVE_INFINITY : squared(best.x - to.x, best.y - to.y);
        int home = row(to.y);
        double beside = Doubles.greatest(0, Doubles.greatest(left - to.x, to.x - right));
        double beyond = Doubles.greatest(0, Doubles.greatest(bottom - to.y, to.y - top));
        // Rows are visited outwards from its own, on alternate sides, until they lie further off than the best.
        for (int turn = 0; turn < 2 * rows; turn++) {
            int away = (turn + 1) / 2;
            int r = turn % 2 == 0 ? home + away : home - away;
            double rise = beyond + (away > 1 ? (away - 1) / perHeight : 0);
            if (rise * rise + beside * beside > least) {
                break;
            }
            if (r >= 0 && r < rows) {
                double half = Math.sqrt(Doubles.least(Double.MAX_VALUE, least - rise * rise));
                int last = firstSlot[r * columns + column(to.x + half) + 1];
                for (int slot = firstSlot[r * columns + column(to.x - half)]; slot < last; slot++) {
                    double distance = squared(x[slot] - to.x, y[slot] - to.y);
                    if (distance < least && at(slot) != to && at(slot).present) {
                        least = distance;
                        best = at(slot);
                    }
                }
            }
        }
        return best;
    }

    /** Brings the slots and the centre up to date. */
    void sort() {
        if (sorted) {
            return;
        }
        sorted = true;
        count = all.size();
        if (count > x.length) {
            grow(count + count / 2);
        }
        layOutCells();
        int cells = columns * rows;
        Arrays.fill(firstSlot, 0, cells + 1, 0);
        for (int i = 0; i < count; i++) {
            Mover mover = all.get(i);
            // None lies to the left of the cells or below them.
            int column = (int) Doubles.least((mover.x - left) * perWidth, columns - 1);
            int row = (int) Doubles.least((mover.y - bottom) * perHeight, rows - 1);
            int cell = row * columns + column;
            cellOf[i] = cell;
            firstSlot[cell]++;
        }
        for (int cell = 1; cell <= cells; cell++) {
            firstSlot[cell] += firstSlot[cell - 1];
        }
        for (int i = count - 1; i >= 0; i--) {
            int cell = cellOf[i];
            int slot = firstSlot[cell] - 1;
            firstSlot[cell] = slot;
            Mover mover = all.get(i);
            movers[slot] = mover;
            ids[slot] = mover.id;
            x[slot] = mover.x;
            y[slot] = mover.y;
            radius[slot] = mover.radius;
        }
    }

    private void layOutCells() {
        left = Double.POSITIVE_INFINITY;
        bottom = Double.POSITIVE_INFINITY;
        right = Double.NEGATIVE_INFINITY;
        top = Double.NEGATIVE_INFINITY;
        double sumX = 0;
        double sumY = 0;
        for (int i = 0; i < count; i++) {
            Mover mover = all.get(i);
            left = Doubles.least(left, mover.x);
            right = Doubles.greatest(right, mover.x);
            bottom = Doubles.least(bottom, mover.y);
            top = Doubles.greatest(top, mover.y);
            sumX += mover.x;
            sumY += mover.y;
        }
        centreX = sumX / Math.max(1, count);
        centreY = sumY / Math.max(1, count);
        columns = 1;
        rows = 1;
        double width = (right - left) * NARROWING;
        double height = top - bottom;
        if (count > FEW && width + height > 0) {
            int most = CELLS_PER_MOVER * count;
            double size = Math.max(
                    Math.max(usualReach, 4 * largestRadius),
                    Math.max(Math.sqrt(width * height / most), (width + height) / most));
            while ((width / size + 1) * (height / size + 1) > most) {
                size *= 1.2;
            }
            perHeight = 1 / size;
            perWidth = perHeight * NARROWING;
            columns = (int) (width / size) + 1;
            rows = (int) (height / size) + 1;
        }
    }

    private void grow(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        radius = new double[capacity];
        ids = new int[capacity];
        movers = new Mover[capacity];
        cellOf = new int[capacity];
        found = new int[capacity + 1];
        firstSlot = new int[CELLS_PER_MOVER * capacity + 2];
    }

    private int column(double atX) {
        return columns == 1 ? 0 : (int) Doubles.clamp((atX - left) * perWidth, 0, columns - 1);
    }

    private int row(double atY) {
        return rows == 1 ? 0 : (int) Doubles.clamp((atY - bottom) * perHeight, 0, rows - 1);
    }

    private static double squared(double dx, double dy) {
        return dx * dx + dy * dy;
    }
}
