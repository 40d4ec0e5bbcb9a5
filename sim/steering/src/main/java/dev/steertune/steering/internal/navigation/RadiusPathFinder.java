package dev.steertune.steering.internal.navigation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a path query, for one radius and one thread. */
final class RadiusPathFinder {
    /** By how much the way through portals may exceed the straightened one: a factor, and a share of the cell's size. */
    private static final double DETOUR = 1.3;

    private static final double CELL_DETOUR = 0.5;

    final NavGraph graph;
    final NearestPointSearch nearest;

    /** Finished searches that other threads read too. */
    final List<SearchTree> shared = new ArrayList<>();

    private final WorkBudget budget;
    private final WorkBudget unlimited = new WorkBudget();
    private final SearchCache goals = new SearchCache();

    /** Apart from the goals, so that many short searches do not push out the long ones. */
    private final SearchCache nearGoals = new SearchCache();

    /** Searches of all that is connected to a start. */
    private final SearchCache regions = new SearchCache();

    private final PathStraightener straightener = new PathStraightener();
    private final PathEnd start = new PathEnd();
    private final List<NavNode> nodes = new ArrayList<>();
    private final NavNode bodyNode = new NavNode();
    private final NavNode startNode = new NavNode();
    private final NavNode goalNode = new NavNode();

    RadiusPathFinder(NavGraph graph, WorkBudget budget) {
        this.graph = graph;
        this.budget = budget;
        nearest = new NearestPointSearch(graph);
        bodyNode.id = -1;
        startNode.id = -1;
        goalNode.id = -1;
    }

    /** Writes the path to the goal, or to as near as the body can get. Returns false if the budget ran out. */
    boolean findPath(double fromX, double fromY, double toX, double toY, PathBuffer out) {
        if (isStraight(fromX, fromY, toX, toY)) {
            writeLine(fromX, fromY, toX, toY, out);
            return true;
        }
        if (budget.left <= 0) {
            return false;
        }
        if (!leaveFrom(fromX, fromY)) {
            writeLine(fromX, fromY, fromX, fromY, out);
            return true;
        }
        for (int i = 0; i < shared.size(); i++) {
            SearchTree tree = shared.get(i);
            int first =
                    tree.isFor(graph, toX, toY) ? tree.firstFrom(start, Double.POSITIVE_INFINITY) : SearchTree.UNKNOWN;
            if (first >= 0) {
                write(tree, seesRoot(tree) ? SearchTree.ROOT : first, out);
                return true;
            }
        }
        SearchTree tree = treeFor(goals, toX, toY);
        SearchTree region = knownRegion();
        boolean cutOff = region != null && region.isExhausted() && !connects(region, tree.root);
        int first = cutOff ? SearchTree.NO_WAY : firstEntry(tree, Double.POSITIVE_INFINITY, budget);
        if (first == SearchTree.NO_WAY) {
            region = region == null ? newRegion() : region;
            if (!region.exhaust(graph, budget)) {
                return false;
            }
            nearest.findReachable(region, toX, toY);
            tree = treeFor(goals, nearest.x, nearest.y);
            first = firstEntry(tree, Double.POSITIVE_INFINITY, budget);
        }
        if (first == SearchTree.NO_WAY) {
            writeLine(fromX, fromY, fromX, fromY, out);
        } else if (first != SearchTree.UNKNOWN) {
            write(tree, first, out);
        }
        return first != SearchTree.UNKNOWN;
    }

    /** Writes the path to where the body fits nearest to the goal, unless it is well above a length. */
    boolean findShortPath(double fromX, double fromY, double toX, double toY, double limit, PathBuffer out) {
        if (isStraight(fromX, fromY, toX, toY)) {
            writeLine(fromX, fromY, toX, toY, out);
            return true;
        }
        if (!leaveFrom(fromX, fromY)) {
            return false;
        }
        NavCell cell = graph.cells.get(start.cell);
        double bound = DETOUR * limit + CELL_DETOUR * (cell.top - cell.bottom);
        SearchTree tree = treeFor(nearGoals, toX, toY);
        int first = firstEntry(tree, PathCosts.ofLeg(bound, graph.radius), unlimited);
        if (first != SearchTree.NO_WAY) {
            write(tree, first, out);
        }
        return first != SearchTree.NO_WAY;
    }

    /** A search of its own that has gone far enough for the starts in and round one cell. */
    SearchTree prepareGoal(double fromX, double fromY, double toX, double toY) {
        SearchTree tree = new SearchTree();
        begin(tree, toX, toY);
        if (leaveFrom(fromX, fromY) && firstEntry(tree, Double.POSITIVE_INFINITY, unlimited) >= 0) {
            tree.closeAll(graph, start, unlimited);
        }
        return tree;
    }

    private boolean isStraight(double fromX, double fromY, double toX, double toY) {
        return graph.geometry.isClear(fromX, fromY, toX, toY, Clearances.LEG * graph.radius)
                && graph.geometry.obstacleAt(toX, toY, graph.radius) < 0;
    }

    /** Sets the start. Returns false if the body is wedged, and would have to cross a wall to get to where it fits. */
    private boolean leaveFrom(double x, double y) {
        bodyNode.place(x, y);
        nearest.findFree(x, y);
        start.attach(graph, nearest.x, nearest.y);
        return (start.x == x && start.y == y)
                || graph.geometry.shapeAt(x, y) >= 0
                || graph.geometry.isClear(x, y, start.x, start.y, 0);
    }

    private SearchTree treeFor(SearchCache cache, double x, double y) {
        SearchTree tree = cache.find(graph, x, y);
        if (tree == null) {
            tree = cache.recycle(graph, budget);
            begin(tree, x, y);
        }
        return tree;
    }

    private void begin(SearchTree tree, double x, double y) {
        nearest.findFree(x, y);
        tree.root.attach(graph, nearest.x, nearest.y);
        tree.start(graph, x, y);
    }

    private int firstEntry(SearchTree tree, double mostCost, WorkBudget allowed) {
        return seesRoot(tree) ? SearchTree.ROOT : tree.searchFrom(graph, start, mostCost, allowed);
    }

    private boolean seesRoot(SearchTree tree) {
        return graph.geometry.isClear(start.x, start.y, tree.root.x, tree.root.y, Clearances.LEG * graph.radius);
    }

    private @Nullable SearchTree knownRegion() {
        for (int i = 0; i < regions.size(); i++) {
            if (regions.get(i).isCurrent(graph) && connects(regions.get(i), start)) {
                return regions.use(i);
            }
        }
        return null;
    }

    private SearchTree newRegion() {
        return treeFor(regions, start.x, start.y);
    }

    private boolean connects(SearchTree region, PathEnd end) {
        for (int i = 0; i < end.visible.size(); i++) {
            if (region.hasMet(end.visible.get(i))) {
                return true;
            }
        }
        return graph.geometry.isClear(region.root.x, region.root.y, end.x, end.y, Clearances.LEG * graph.radius);
    }

    private void write(SearchTree tree, int first, PathBuffer out) {
        nodes.clear();
        nodes.add(bodyNode);
        if (start.x != bodyNode.x || start.y != bodyNode.y) {
            startNode.place(start.x, start.y);
            nodes.add(startNode);
        }
        for (int entry = first; entry != SearchTree.ROOT; entry = tree.parent(entry)) {
            nodes.add(tree.node(entry));
        }
        goalNode.place(tree.root.x, tree.root.y);
        nodes.add(goalNode);
        budget.left -= straightener.straighten(graph, nodes, out);
    }

    private static void writeLine(double fromX, double fromY, double toX, double toY, PathBuffer out) {
        out.clear();
        out.add(fromX, fromY);
        out.add(toX, toY);
    }
}
