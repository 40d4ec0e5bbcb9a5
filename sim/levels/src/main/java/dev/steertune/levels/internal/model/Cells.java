package dev.steertune.levels.internal.model;

import dev.steertune.simulator.internal.plan.Planner;
import java.nio.file.Path;
import java.util.BitSet;

/** Counts the corners of a grid's solid cells, to refuse too many before the slow work of merging them. */
public final class Cells {
    private Cells() {}

    /** Takes the solid cells row by row. Those at the grid's edge are not counted, as they may join others. */
    public static long corners(BitSet solid, int width, int height) {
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

    public static void checkCorners(Path file, long corners) {
        Planner.excess(corners).ifPresent(excess -> {
            throw Solids.tooLarge(file, excess);
        });
    }

    /** Where a cell of a row differs from the next. */
    private static BitSet changes(BitSet solid, int first, int width) {
        BitSet changes = solid.get(first, first + width - 1);
        changes.xor(solid.get(first + 1, first + width));
        return changes;
    }
}
