package dev.steertune.steering.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/** The exposed circles and edges of a level. Edges that continue each other are merged, so a row of tiles is one. */
final class Outline {
    final BoxTree tree = new BoxTree();

    /** Since {@link #forgetChanges}: the capsules that are gone, and those that are new. Complete only while short. */
    final List<Capsule> removed = new ArrayList<>();

    final List<Capsule> added = new ArrayList<>();

    private final List<Capsule> byLeaf = new ArrayList<>();
    private final IntList found = new IntList();
    private final int mostChanges;
    private boolean overflowed;

    Outline(int mostChanges) {
        this.mostChanges = mostChanges;
    }

    Capsule get(int leaf) {
        return byLeaf.get(leaf);
    }

    /** Whether there were too many changes to list. */
    boolean overflowed() {
        return overflowed;
    }

    void forgetChanges() {
        removed.clear();
        added.clear();
        overflowed = false;
    }

    /** Takes out all that touches a box, and appends it to a list. */
    void removeIn(double left, double bottom, double right, double top, List<Capsule> taken) {
        find(left, bottom, right, top);
        for (int i = 0; i < found.size(); i++) {
            taken.add(get(found.get(i)));
            remove(found.get(i));
        }
    }

    /** Adding what is there already changes nothing. */
    void add(Capsule piece) {
        find(piece.left(), piece.bottom(), piece.right(), piece.top());
        Capsule merged = piece;
        for (int i = 0; i < found.size(); i++) {
            Capsule other = get(found.get(i));
            if (piece.isCircle() ? piece.hasSameForm(other) : continues(merged, other)) {
                merged = merge(merged, other);
                remove(found.get(i));
            }
        }
        double margin = 2 * merged.tolerance;
        int leaf = tree.insert(
                merged.left() - margin, merged.bottom() - margin, merged.right() + margin, merged.top() + margin);
        while (byLeaf.size() <= leaf) {
            byLeaf.add(merged);
        }
        byLeaf.set(leaf, merged);
        note(merged, added, removed);
    }

    private void remove(int leaf) {
        tree.remove(leaf);
        note(get(leaf), removed, added);
    }

    /** Lists a change, unless it undoes an earlier one. */
    private void note(Capsule capsule, List<Capsule> changes, List<Capsule> opposites) {
        overflowed = overflowed || changes.size() + opposites.size() >= mostChanges;
        if (overflowed) {
            return;
        }
        for (int i = opposites.size() - 1; i >= 0; i--) {
            if (opposites.get(i).hasSameForm(capsule)) {
                opposites.remove(i);
                return;
            }
        }
        changes.add(capsule);
    }

    private void find(double left, double bottom, double right, double top) {
        found.clear();
        int leaf = tree.nextIn(BoxTree.NONE, left, bottom, right, top);
        while (leaf != BoxTree.NONE) {
            found.add(leaf);
            leaf = tree.nextIn(leaf, left, bottom, right, top);
        }
    }

    /** Whether two edges lie on one line, face the same way, and meet. */
    private static boolean continues(Capsule a, Capsule b) {
        double dot = (a.toX - a.fromX) * (b.toX - b.fromX) + (a.toY - a.fromY) * (b.toY - b.fromY);
        if (a.twoSided != b.twoSided || dot == 0 || (dot < 0 && !a.twoSided)) {
            return false;
        }
        double tolerance = Math.min(a.tolerance, b.tolerance);
        boolean meet = a.isWithin(b.fromX, b.fromY, 2 * tolerance)
                || a.isWithin(b.toX, b.toY, 2 * tolerance)
                || b.isWithin(a.fromX, a.fromY, 2 * tolerance);
        if (!meet) {
            return false;
        }
        Capsule both = merge(a, b);
        return both.isWithin(a.fromX, a.fromY, tolerance)
                && both.isWithin(a.toX, a.toY, tolerance)
                && both.isWithin(b.fromX, b.fromY, tolerance)
                && both.isWithin(b.toX, b.toY, tolerance);
    }

    private static Capsule merge(Capsule a, Capsule b) {
        double alongX = a.toX - a.fromX;
        double alongY = a.toY - a.fromY;
        boolean reversed = alongX * (b.toX - b.fromX) + alongY * (b.toY - b.fromY) < 0;
        double fromX = reversed ? b.toX : b.fromX;
        double fromY = reversed ? b.toY : b.fromY;
        double toX = reversed ? b.fromX : b.toX;
        double toY = reversed ? b.fromY : b.toY;
        boolean earlier = alongX * (fromX - a.fromX) + alongY * (fromY - a.fromY) < 0;
        boolean later = alongX * (toX - a.toX) + alongY * (toY - a.toY) > 0;
        return new Capsule(
                earlier ? fromX : a.fromX,
                earlier ? fromY : a.fromY,
                later ? toX : a.toX,
                later ? toY : a.toY,
                a.radius,
                Math.min(a.shape, b.shape),
                a.twoSided,
                Math.min(a.tolerance, b.tolerance));
    }
}
