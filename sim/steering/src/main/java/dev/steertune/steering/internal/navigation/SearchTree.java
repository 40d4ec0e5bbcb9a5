package dev.steertune.steering.internal.navigation;

import java.util.Arrays;

/**
 * The shortest paths to one point, found outwards from it by A* as far as they are needed. A later start resumes the
 * search, so agents with one goal share its work (Silver's reverse resumable A*).
 */
public final class SearchTree {
    /** In place of an entry: the root itself. */
    static final int ROOT = -1;

    /** In place of an entry: there is no way. */
    static final int NO_WAY = -2;

    /** In place of an entry: more searching is needed. */
    static final int UNKNOWN = -3;

    final PathEnd root = new PathEnd();

    /** The point that was asked for. The root differs if the body does not fit there. */
    double askedX;

    double askedY;

    /** The work that has been spent since a start was last given its answer. */
    double pendingWork;

    private final NodeTable table = new NodeTable();
    private final OpenList open = new OpenList();
    private double[] costs = new double[32];
    private int[] parents = new int[32];
    private double radius;
    private int version;
    private double focusX;
    private double focusY;

    /** Starts afresh from the root, which has been attached. */
    void start(NavGraph graph, double x, double y) {
        radius = graph.radius;
        version = graph.geometry.version();
        askedX = x;
        askedY = y;
        focusX = x;
        focusY = y;
        pendingWork = 0;
        table.clear();
        open.clear();
        for (int i = 0; i < root.visible.size(); i++) {
            NavNode node = root.visible.get(i);
            relax(node, ROOT, PathCosts.ofLeg(node.distanceTo(root.x, root.y), radius));
        }
    }

    double radius() {
        return radius;
    }

    boolean isCurrent(NavGraph graph) {
        return radius == graph.radius && version == graph.geometry.version();
    }

    boolean isOutdated(NavGraph graph) {
        return version != graph.geometry.version();
    }

    boolean isFor(NavGraph graph, double x, double y) {
        return askedX == x && askedY == y && isCurrent(graph);
    }

    NavNode node(int entry) {
        return table.node(entry);
    }

    /** The next entry on the way to the root. */
    int parent(int entry) {
        return parents[entry];
    }

    boolean hasMet(NavNode node) {
        return table.find(node) >= 0;
    }

    boolean isExhausted() {
        return open.size() == 0;
    }

    /** The first entry on the way from a start, if what has been searched so far proves it. This writes nothing. */
    int firstFrom(PathEnd start, double mostCost) {
        int best = NO_WAY;
        double least = mostCost;
        double leastUnknown = Double.POSITIVE_INFINITY;
        for (int i = 0; i < start.visible.size(); i++) {
            NavNode node = start.visible.get(i);
            int entry = table.find(node);
            double leg = PathCosts.ofLeg(node.distanceTo(start.x, start.y), radius);
            if (entry < 0 || !open.wasTaken(entry)) {
                leastUnknown = Math.min(leastUnknown, open.leastKey() - estimate(node) + leg);
            } else if (costs[entry] + leg < least
                    || (costs[entry] + leg == least && best >= 0 && node.precedes(node(best)))) {
                best = entry;
                least = costs[entry] + leg;
            }
        }
        return isExhausted() || start.visible.isEmpty() || leastUnknown > least ? best : UNKNOWN;
    }

    /** The same, but it searches on for as long as the budget lasts. */
    int searchFrom(NavGraph graph, PathEnd start, double mostCost, WorkBudget budget) {
        int first = firstFrom(start, mostCost);
        if (first == UNKNOWN && budget.left > 0) {
            focusOn(start.x, start.y);
            double least = leastCost(start, mostCost);
            while (!isExhausted() && open.leastKey() <= least && budget.left > 0) {
                NavNode node = expand(graph, budget);
                if (node.cell == start.cell || node.otherCell == start.cell) {
                    least = leastCost(start, least);
                }
            }
            first = firstFrom(start, mostCost);
        }
        pendingWork = first == UNKNOWN ? pendingWork : 0;
        return first;
    }

    /** Searches all that is connected to the root, and returns false if the budget ran out first. */
    boolean exhaust(NavGraph graph, WorkBudget budget) {
        while (!isExhausted() && budget.left > 0) {
            expand(graph, budget);
        }
        pendingWork = isExhausted() ? 0 : pendingWork;
        return isExhausted();
    }

    /** Searches on until the nodes that a start sees and the search has met are settled, which answers most starts near it too. */
    void closeAll(NavGraph graph, PathEnd start, WorkBudget budget) {
        for (int i = 0; i < start.visible.size(); i++) {
            NavNode node = start.visible.get(i);
            while (hasMet(node) && !open.wasTaken(table.find(node))) {
                expand(graph, budget);
            }
        }
    }

    /** The cost of the best way from a start that has been seen so far, or a bound if that is less. */
    private double leastCost(PathEnd start, double bound) {
        double least = bound;
        for (int i = 0; i < start.visible.size(); i++) {
            NavNode node = start.visible.get(i);
            int entry = table.find(node);
            if (entry >= 0) {
                least = Math.min(least, costs[entry] + PathCosts.ofLeg(node.distanceTo(start.x, start.y), radius));
            }
        }
        return least;
    }

    private void focusOn(double x, double y) {
        focusX = x;
        focusY = y;
        for (int place = 0; place < open.size(); place++) {
            int entry = open.entryAt(place);
            open.setKeyAt(place, costs[entry] + estimate(node(entry)));
        }
        open.restoreOrder();
    }

    private double estimate(NavNode node) {
        return PathCosts.estimate(node.distanceTo(focusX, focusY), radius);
    }

    private NavNode expand(NavGraph graph, WorkBudget budget) {
        int built = graph.cellsBuilt();
        int entry = open.take();
        NavNode node = node(entry);
        // Building a cell tells its portals their index there, so that is read afterwards.
        NavCell cell = graph.built(graph.cells.get(node.cell));
        relaxLinks(cell, node.index, entry);
        if (node.otherCell != NavNode.NO_CELL) {
            cell = graph.built(graph.cells.get(node.otherCell));
            relaxLinks(cell, node.otherIndex, entry);
        }
        int work = graph.cellsBuilt() == built ? 1 : WorkBudget.PER_CELL;
        budget.left -= work;
        pendingWork += work;
        return node;
    }

    private void relaxLinks(NavCell cell, int index, int entry) {
        for (int link = cell.firstLink[index]; link < cell.firstLink[index + 1]; link++) {
            relax(cell.nodes.get(cell.linkTo[link]), entry, costs[entry] + cell.linkCost[link]);
        }
    }

    private void relax(NavNode node, int parent, double cost) {
        int entry = table.find(node);
        if (entry < 0) {
            entry = table.add(node);
            if (entry == costs.length) {
                costs = Arrays.copyOf(costs, 2 * entry);
                parents = Arrays.copyOf(parents, 2 * entry);
            }
            open.add(entry, cost + estimate(node));
        } else if (cost < costs[entry] && !open.wasTaken(entry)) {
            open.lower(entry, costs[entry] - cost);
        } else if (cost != costs[entry]
                || parents[entry] == ROOT
                || !node(parent).precedes(node(parents[entry]))) {
            // Equal ways are told apart by place, as the order in which they are met varies.
            return;
        }
        costs[entry] = cost;
        parents[entry] = parent;
    }
}
