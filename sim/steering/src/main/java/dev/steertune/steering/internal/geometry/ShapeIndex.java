package dev.steertune.steering.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/** The shapes that a level has now, by handle and by place. */
final class ShapeIndex {
    private final BoxTree tree = new BoxTree();
    private final List<LevelShape> byHandle = new ArrayList<>();
    private final List<LevelShape> byLeaf = new ArrayList<>();

    /** For each handle, its leaf, or {@link BoxTree#NONE} once it is removed. */
    private final IntList leaves = new IntList();

    private int count;

    int count() {
        return count;
    }

    int handleCount() {
        return byHandle.size();
    }

    boolean has(int handle) {
        return handle >= 0 && handle < byHandle.size() && leaves.get(handle) != BoxTree.NONE;
    }

    LevelShape get(int handle) {
        return byHandle.get(handle);
    }

    /** Adds a shape with the next handle, or with one that has been removed. */
    void put(LevelShape shape) {
        int leaf = tree.insert(shape.left, shape.bottom, shape.right, shape.top);
        if (shape.handle == byHandle.size()) {
            byHandle.add(shape);
            leaves.add(leaf);
        }
        while (byLeaf.size() <= leaf) {
            byLeaf.add(shape);
        }
        byHandle.set(shape.handle, shape);
        leaves.set(shape.handle, leaf);
        byLeaf.set(leaf, shape);
        count++;
    }

    void remove(int handle) {
        tree.remove(leaves.get(handle));
        leaves.set(handle, BoxTree.NONE);
        count--;
    }

    /** Replaces a list by the shapes whose bounding boxes touch a box. */
    void find(double left, double bottom, double right, double top, List<LevelShape> found) {
        found.clear();
        int leaf = tree.nextIn(BoxTree.NONE, left, bottom, right, top);
        while (leaf != BoxTree.NONE) {
            found.add(byLeaf.get(leaf));
            leaf = tree.nextIn(leaf, left, bottom, right, top);
        }
    }

    /** The lowest handle of the shapes that hold a point, or -1. */
    int at(double x, double y) {
        int lowest = -1;
        for (int leaf = tree.nextIn(BoxTree.NONE, x, y, x, y);
                leaf != BoxTree.NONE;
                leaf = tree.nextIn(leaf, x, y, x, y)) {
            LevelShape shape = byLeaf.get(leaf);
            if ((lowest < 0 || shape.handle < lowest) && shape.contains(x, y)) {
                lowest = shape.handle;
            }
        }
        return lowest;
    }
}
