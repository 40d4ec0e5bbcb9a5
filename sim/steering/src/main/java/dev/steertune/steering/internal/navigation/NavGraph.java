package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.internal.geometry.OutlineUpdater;

/** A level's graph for one radius. Cells are built when they are first needed, and again after a change near them. */
final class NavGraph {
    /** How far a shape affects corners, in the body's radii and in those of the largest circle. */
    private static final double INFLUENCE = 5;

    private static final double CIRCLE_INFLUENCE = 0.15;

    final LevelGeometry geometry;
    final double radius;
    final CellTree cells;

    private final CellBuilder builder;
    private double largestCircle;
    private int version = -1;
    private int changesRead;
    private int cellsBuilt;
    private boolean complete;

    NavGraph(LevelGeometry geometry, double radius) {
        this.geometry = geometry;
        this.radius = radius;
        cells = new CellTree(geometry, radius);
        builder = new CellBuilder(geometry, cells, radius);
    }

    /** Catches up with the level's changes. */
    void update() {
        if (version == geometry.version()) {
            return;
        }
        version = geometry.version();
        complete = false;
        OutlineUpdater log = geometry.update();
        if (changesRead < log.logStart()) {
            cells.clear();
            changesRead = log.logEnd();
        }
        cells.fitRoot();
        while (changesRead < log.logEnd()) {
            cells.invalidate(
                    cells.root(), log.change(changesRead), INFLUENCE * radius + CIRCLE_INFLUENCE * largestCircle);
            changesRead++;
        }
    }

    /** Builds every cell. Until the level changes, nothing writes to the graph after this. */
    void complete() {
        update();
        if (!complete) {
            buildUnder(cells.root());
            complete = true;
        }
    }

    /** A count that grows with each cell that is built, to charge a search for them. */
    int cellsBuilt() {
        return cellsBuilt;
    }

    NavCell built(NavCell leaf) {
        if (!leaf.built) {
            builder.build(leaf);
            cellsBuilt = (cellsBuilt + 1) % 1000000000;
            for (int i = 0; i < leaf.capsules.size(); i++) {
                largestCircle = Math.max(largestCircle, leaf.capsules.get(i).radius);
            }
        }
        return leaf;
    }

    private void buildUnder(NavCell cell) {
        if (cells.isSplit(cell)) {
            buildUnder(cells.get(cell.firstHalf));
            buildUnder(cells.get(cell.firstHalf + 1));
        } else {
            built(cell);
        }
    }
}
