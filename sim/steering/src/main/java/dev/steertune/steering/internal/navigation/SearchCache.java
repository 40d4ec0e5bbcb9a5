package dev.steertune.steering.internal.navigation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest searches, most recently used first. The oldest one's memory serves the next. */
final class SearchCache {
    private static final int KEPT = 8;

    private final List<SearchTree> trees = new ArrayList<>();

    int size() {
        return trees.size();
    }

    SearchTree get(int i) {
        return trees.get(i);
    }

    @Nullable
    SearchTree find(NavGraph graph, double x, double y) {
        for (int i = 0; i < trees.size(); i++) {
            if (trees.get(i).isFor(graph, x, y)) {
                return use(i);
            }
        }
        return null;
    }

    /**
     * A search to start afresh. If the level changed under one that was unfinished, its work goes back into the budget.
     * Otherwise a platform that moves in every frame would keep a long search from ever ending.
     */
    SearchTree recycle(NavGraph graph, WorkBudget budget) {
        for (int i = 0; i < trees.size(); i++) {
            if (trees.get(i).isOutdated(graph)) {
                budget.left += trees.get(i).pendingWork;
                return use(i);
            }
        }
        if (trees.size() < KEPT) {
            trees.add(new SearchTree());
        }
        return use(trees.size() - 1);
    }

    SearchTree use(int index) {
        SearchTree tree = trees.get(index);
        for (int i = index; i > 0; i--) {
            trees.set(i, trees.get(i - 1));
        }
        trees.set(0, tree);
        return tree;
    }
}
