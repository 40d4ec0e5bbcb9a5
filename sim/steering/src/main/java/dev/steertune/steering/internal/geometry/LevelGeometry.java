package dev.steertune.steering.internal.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A level's shapes, and queries on the outline of their union. The first query after a change updates the outline.
 * Other queries write nothing, so threads can share a level that no longer changes.
 */
public final class LevelGeometry {
    /** No limit on how many capsules are found. */
    public static final int ALL = 1000000000;

    /** An overlap of this share of a radius is rounding, and counts as touching. */
    private static final double TOUCHING = 1e-6;

    private final ShapeIndex shapes = new ShapeIndex();
    private final OutlineUpdater updater = new OutlineUpdater(shapes);
    private final Outline outline = updater.outline;
    private int version;

    /** Changes whenever the shapes do. */
    public int version() {
        return version;
    }

    public boolean isEmpty() {
        return shapes.count() == 0;
    }

    /** How many handles have been given out, which is also the next one. */
    public int handleCount() {
        return shapes.handleCount();
    }

    public boolean has(int handle) {
        return shapes.has(handle);
    }

    public LevelShape shape(int handle) {
        return shapes.get(handle);
    }

    /** Adds a shape with the next handle, or replaces the one that has its handle. */
    public void put(LevelShape shape) {
        if (shapes.has(shape.handle)) {
            if (shapes.get(shape.handle).hasSamePoints(shape)) {
                return;
            }
            remove(shape.handle);
        }
        shapes.put(shape);
        updater.mark(shape);
        version++;
    }

    public void remove(int handle) {
        updater.mark(shapes.get(handle));
        shapes.remove(handle);
        version++;
    }

    /** Updates the outline, and returns the log of its changes. */
    public OutlineUpdater update() {
        updater.update();
        return updater;
    }

    /** One side of a box round the outline: 0 to 3 for left, bottom, right and top. */
    public double bound(int side) {
        updater.update();
        return outline.tree.bound(side);
    }

    /** Replaces a list by the capsules that touch a box, stopping when it has the most that are wanted. */
    public void find(double left, double bottom, double right, double top, int most, List<Capsule> found) {
        updater.update();
        found.clear();
        int leaf = outline.tree.nextIn(BoxTree.NONE, left, bottom, right, top);
        while (leaf != BoxTree.NONE && found.size() < most) {
            if (outline.get(leaf).touchesBox(left, bottom, right, top)) {
                found.add(outline.get(leaf));
            }
            leaf = outline.tree.nextIn(leaf, left, bottom, right, top);
        }
    }

    /** Replaces a list by at least the capsules that are within reach of a segment. */
    public void findAlong(double x1, double y1, double x2, double y2, double reach, List<Capsule> found) {
        updater.update();
        found.clear();
        int leaf = outline.tree.nextAlong(BoxTree.NONE, x1, y1, x2 - x1, y2 - y1, reach);
        while (leaf != BoxTree.NONE) {
            found.add(outline.get(leaf));
            leaf = outline.tree.nextAlong(leaf, x1, y1, x2 - x1, y2 - y1, reach);
        }
    }

    /** Adds the capsules within reach of a point. */
    void findNear(double x, double y, double reach, NearShapes found) {
        updater.update();
        int leaf = outline.tree.nextIn(BoxTree.NONE, x - reach, y - reach, x + reach, y + reach);
        while (leaf != BoxTree.NONE) {
            if (outline.get(leaf).isWithin(x, y, reach * (1 + TOUCHING))) {
                found.add(outline.get(leaf));
            }
            leaf = outline.tree.nextIn(leaf, x - reach, y - reach, x + reach, y + reach);
        }
    }

    /** Whether a disc can go straight between two points. One that overlaps a surface may leave it or slide along it. */
    public boolean isClear(double x1, double y1, double x2, double y2, double radius) {
        return blocker(x1, y1, x2, y2, radius) == null;
    }

    /** Any one capsule that is in the way. */
    @Nullable
    Capsule blocker(double x1, double y1, double x2, double y2, double radius) {
        updater.update();
        int leaf = outline.tree.nextAlong(BoxTree.NONE, x1, y1, x2 - x1, y2 - y1, radius);
        while (leaf != BoxTree.NONE) {
            if (outline.get(leaf).blocks(x1, y1, x2, y2, radius)) {
                return outline.get(leaf);
            }
            leaf = outline.tree.nextAlong(leaf, x1, y1, x2 - x1, y2 - y1, radius);
        }
        return null;
    }

    /** Finds the first hit of a sweep that has been started. */
    public boolean cast(DiscSweep sweep) {
        updater.update();
        boolean hit = false;
        int leaf = sweep.nextCandidate(outline.tree, BoxTree.NONE);
        while (leaf != BoxTree.NONE) {
            hit = sweep.hits(outline.get(leaf)) || hit;
            leaf = sweep.nextCandidate(outline.tree, leaf);
        }
        return hit;
    }

    /** The distance from a point to the nearest surface, or the cap if that is less. */
    public double leastGap(double x, double y, double cap) {
        updater.update();
        double least = cap;
        int leaf = outline.tree.nextIn(BoxTree.NONE, x - cap, y - cap, x + cap, y + cap);
        while (leaf != BoxTree.NONE) {
            least = Math.min(least, outline.get(leaf).gap(x, y));
            double reach = Math.max(0, least);
            leaf = outline.tree.nextIn(leaf, x - reach, y - reach, x + reach, y + reach);
        }
        return least;
    }

    /** The handle of a polygon or circle that holds a point, or -1. */
    public int shapeAt(double x, double y) {
        return shapes.at(x, y);
    }

    public boolean contains(int handle, double x, double y) {
        return shapes.has(handle) && shapes.get(handle).contains(x, y);
    }

    /** The handle of a shape that a disc overlaps or lies in, or -1. Touching is no overlap. */
    public int obstacleAt(double x, double y, double radius) {
        updater.update();
        int holder = shapes.at(x, y);
        int leaf = outline.tree.nextIn(BoxTree.NONE, x - radius, y - radius, x + radius, y + radius);
        while (holder < 0 && leaf != BoxTree.NONE) {
            if (outline.get(leaf).isWithin(x, y, radius * (1 - TOUCHING))) {
                return outline.get(leaf).shape;
            }
            leaf = outline.tree.nextIn(leaf, x - radius, y - radius, x + radius, y + radius);
        }
        return holder;
    }
}
