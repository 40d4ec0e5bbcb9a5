package dev.steertune.steering.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/** Brings the outline up to date round the shapes that have changed, and keeps a log of the latest changes to it. */
public final class OutlineUpdater {
    /** A reader that is further behind than this starts afresh. */
    private static final int LOGGED = 512;

    final Outline outline = new Outline(LOGGED);

    private final ShapeIndex shapes;
    private final OutlineBuilder builder;
    private final List<LevelShape> changed = new ArrayList<>();
    private final List<Capsule> stale = new ArrayList<>();
    private final List<LevelShape> nearShapes = new ArrayList<>();
    private final IntList nearEdges = new IntList();

    /** A ring buffer of capsules that were added or removed. */
    private final List<Capsule> log = new ArrayList<>();

    private int logStart;
    private int logEnd;

    OutlineUpdater(ShapeIndex shapes) {
        this.shapes = shapes;
        builder = new OutlineBuilder(shapes, outline);
    }

    /** The number of the oldest change that is still known. */
    public int logStart() {
        return logStart;
    }

    /** The number that the next change will have. */
    public int logEnd() {
        return logEnd;
    }

    public Capsule change(int number) {
        return log.get(number % LOGGED);
    }

    /** Notes that a shape has come or gone. Once most have, the list stops growing and all is built again. */
    void mark(LevelShape shape) {
        if (changed.size() <= shapes.handleCount()) {
            changed.add(shape);
        }
    }

    void update() {
        if (changed.isEmpty()) {
            return;
        }
        if (2 * changed.size() > shapes.count()) {
            rebuildAll();
        } else {
            rebuildChanged();
        }
        changed.clear();
        stale.clear();
        if (outline.overflowed()) {
            logEnd++;
            logStart = logEnd;
        } else {
            append(outline.removed);
            append(outline.added);
        }
        outline.forgetChanges();
    }

    private void rebuildAll() {
        double far = Double.POSITIVE_INFINITY;
        outline.removeIn(-far, -far, far, far, stale);
        for (int handle = 0; handle < shapes.handleCount(); handle++) {
            if (shapes.has(handle)) {
                builder.addShape(shapes.get(handle));
            }
        }
    }

    private void rebuildChanged() {
        for (LevelShape shape : changed) {
            outline.removeIn(shape.left, shape.bottom, shape.right, shape.top, stale);
        }
        for (LevelShape shape : changed) {
            restore(shape.left, shape.bottom, shape.right, shape.top);
        }
        // A merged edge may reach far beyond the change, and comes from many shapes.
        for (Capsule gone : stale) {
            double margin = 2 * gone.tolerance;
            restore(gone.left() - margin, gone.bottom() - margin, gone.right() + margin, gone.top() + margin);
        }
    }

    private void restore(double left, double bottom, double right, double top) {
        shapes.find(left, bottom, right, top, nearShapes);
        for (LevelShape shape : nearShapes) {
            if (shape.isRound()) {
                builder.addShape(shape);
            }
            double margin = 2 * shape.tolerance;
            shape.edges.find(left - margin, bottom - margin, right + margin, top + margin, nearEdges);
            for (int i = 0; i < nearEdges.size(); i++) {
                builder.addEdge(shape, nearEdges.get(i));
            }
        }
    }

    private void append(List<Capsule> changes) {
        for (Capsule capsule : changes) {
            while (log.size() <= logEnd % LOGGED) {
                log.add(capsule);
            }
            log.set(logEnd % LOGGED, capsule);
            logEnd++;
        }
        logStart = Math.max(logStart, logEnd - LOGGED);
    }
}
