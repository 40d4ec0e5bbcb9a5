package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.LevelGeometry;
import java.util.ArrayList;
import java.util.List;

/**
 * Halves the level again and again until few shapes are in each cell: a k-d tree. Its form depends only on the level
 * and the radius, and not on the order in which its parts were needed.
 */
final class CellTree {
    /** More makes paths a little shorter, and a cell's graph slower to build. */
    private static final int CAPSULES_PER_CELL = 16;

    /** In radii. A smaller cell would have much the same shapes within reach. */
    private static final double SMALLEST_SPLIT = 4;

    /** Odd factors, which keep borders off the lines of a tile grid. */
    private static final double SIZE_FACTOR = 1.0379;

    private static final double SHIFT = 0.01373;

    private final LevelGeometry geometry;
    private final double radius;
    private final List<NavCell> cells = new ArrayList<>();
    private final List<Capsule> counted = new ArrayList<>();

    CellTree(LevelGeometry geometry, double radius) {
        this.geometry = geometry;
        this.radius = radius;
    }

    NavCell root() {
        return cells.get(0);
    }

    NavCell get(int id) {
        return cells.get(id);
    }

    void clear() {
        cells.clear();
    }

    /** Starts afresh unless the root is still right. It grows and shifts in large steps, so that this is rare. */
    void fitRoot() {
        double extent = Math.max(geometry.bound(2) - geometry.bound(0), geometry.bound(3) - geometry.bound(1));
        double size = SIZE_FACTOR * radius;
        while (size < 1.2 * (extent + 8 * radius)) {
            size *= 2;
        }
        double left = (Math.floor((geometry.bound(0) - 4 * radius) / size * 8) / 8 - SHIFT) * size;
        double bottom = (Math.floor((geometry.bound(1) - 4 * radius) / size * 8) / 8 - SHIFT) * size;
        if (cells.isEmpty() || root().left != left || root().bottom != bottom || root().right != left + size) {
            cells.clear();
            add(left, bottom, left + size, bottom + size);
        }
    }

    boolean isSplit(NavCell cell) {
        if (!cell.examined) {
            cell.examined = true;
            cell.split = isCrowded(cell);
            if (cell.split && cell.firstHalf == NavNode.NO_CELL) {
                halve(cell);
            }
        }
        return cell.split;
    }

    /** The leaf of a point. The outermost leaves also take what is outside the root, where there are no shapes. */
    NavCell leafAt(double x, double y) {
        NavCell cell = root();
        while (isSplit(cell)) {
            NavCell low = cells.get(cell.firstHalf);
            boolean beyond = low.right < cell.right ? x >= low.right : y >= low.top;
            cell = beyond ? cells.get(cell.firstHalf + 1) : low;
        }
        return cell;
    }

    /** Appends the leaves under a cell that touch a box. */
    void findLeaves(NavCell cell, double left, double bottom, double right, double top, List<NavCell> found) {
        if (!cell.touches(left, bottom, right, top)) {
            return;
        }
        if (isSplit(cell)) {
            findLeaves(cells.get(cell.firstHalf), left, bottom, right, top, found);
            findLeaves(cells.get(cell.firstHalf + 1), left, bottom, right, top, found);
        } else {
            found.add(cell);
        }
    }

    /** Forgets the graphs under a cell that are near enough to a capsule that has come or gone. */
    void invalidate(NavCell cell, Capsule change, double influence) {
        double margin = Math.max(influence, CellBuilder.WIDEST * (cell.top - cell.bottom));
        if (!cell.examined
                || !change.touchesBox(
                        cell.left - margin, cell.bottom - margin, cell.right + margin, cell.top + margin)) {
            return;
        }
        cell.built = false;
        boolean checked = cell.checkedVersion == geometry.version();
        cell.checkedVersion = geometry.version();
        if (!checked && cell.split != isCrowded(cell)) {
            forgetRound(root(), cell);
            forgetUnder(cell);
        } else if (cell.split) {
            invalidate(cells.get(cell.firstHalf), change, influence);
            invalidate(cells.get(cell.firstHalf + 1), change, influence);
        }
    }

    /** The neighbours of a cell that is split or joined get other borders. */
    private void forgetRound(NavCell cell, NavCell changed) {
        if (cell.examined && cell.touches(changed.left, changed.bottom, changed.right, changed.top)) {
            cell.built = false;
            if (cell.split) {
                forgetRound(cells.get(cell.firstHalf), changed);
                forgetRound(cells.get(cell.firstHalf + 1), changed);
            }
        }
    }

    private void forgetUnder(NavCell cell) {
        if (cell.examined && cell.split) {
            forgetUnder(cells.get(cell.firstHalf));
            forgetUnder(cells.get(cell.firstHalf + 1));
        }
        cell.examined = false;
    }

    private boolean isCrowded(NavCell cell) {
        if (Math.max(cell.right - cell.left, cell.top - cell.bottom) < SMALLEST_SPLIT * radius) {
            return false;
        }
        geometry.find(
                cell.left - radius,
                cell.bottom - radius,
                cell.right + radius,
                cell.top + radius,
                CAPSULES_PER_CELL + 1,
                counted);
        int weight = 0;
        for (int i = 0; i < counted.size(); i++) {
            weight += counted.get(i).isCircle() ? 2 : 1;
        }
        return weight > CAPSULES_PER_CELL;
    }

    private void halve(NavCell cell) {
        cell.firstHalf = cells.size();
        // A cell is a square, or half as wide as it is tall.
        if (cell.right - cell.left > 0.75 * (cell.top - cell.bottom)) {
            double middle = (cell.left + cell.right) / 2;
            add(cell.left, cell.bottom, middle, cell.top);
            add(middle, cell.bottom, cell.right, cell.top);
        } else {
            double middle = (cell.bottom + cell.top) / 2;
            add(cell.left, cell.bottom, cell.right, middle);
            add(cell.left, middle, cell.right, cell.top);
        }
    }

    private void add(double left, double bottom, double right, double top) {
        cells.add(new NavCell(cells.size(), left, bottom, right, top));
    }
}
