package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.portable.JavaOnly;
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

    /** Stand for the ends of a path: the body, and the free place and the joint of the start and of the goal. */
    private final List<NavNode> endNodes =
            List.of(new NavNode(), new NavNode(), new NavNode(), new NavNode(), new NavNode());

    private int startVersion = -1;

    RadiusPathFinder(NavGraph graph, WorkBudget budget) {
        this.graph = graph;
        this.budget = budget;
        nearest = new NearestPointSearch(graph);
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

    @JavaOnly
    boolean areConnected(double fromX, double fromY, double toX, double toY) {
        SearchTree region = treeFor(regions, fromX, fromY);
        region.exhaust(graph, unlimited);
        return leaveFrom(toX, toY) && connects(region, start);
    }

    /** A search of its own that has gone far enough for one start, and if asked, for most starts near it. */
    SearchTree prepareGoal(double fromX, double fromY, double toX, double toY, boolean nearby) {
        SearchTree tree = new SearchTree();
        begin(tree, toX, toY);
        if (leaveFrom(fromX, fromY) && firstEntry(tree, Double.POSITIVE_INFINITY, unlimited) >= 0 && nearby) {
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
        NavNode body = endNodes.get(0);
        // An agent often asks for several ways from one place.
        if (body.x != x || body.y != y || startVersion != graph.geometry.version()) {
            body.place(x, y);
            start.attach(graph, nearest, x, y);
            startVersion = graph.geometry.version();
        }
        return (start.freeX == x && start.freeY == y)
                || graph.geometry.shapeAt(x, y) >= 0
                || graph.geometry.isClear(x, y, start.freeX, start.freeY, 0);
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
        tree.root.attach(graph, nearest, x, y);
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
        nodes.add(endNodes.get(0));
        addEnd(1, start.freeX, start.freeY);
        addEnd(2, start.x, start.y);
        for (int entry = first; entry != SearchTree.ROOT; entry = tree.parent(entry)) {
            nodes.add(tree.node(entry));
        }
        addEnd(3, tree.root.x, tree.root.y);
        addEnd(4, tree.root.freeX, tree.root.freeY);
        budget.left -= straightener.straighten(graph, nodes, out);
    }

    /** Leaves out a repeated point, except that every path gets two. */
    private void addEnd(int index, double x, double y) {
        NavNode last = nodes.get(nodes.size() - 1);
        if (last.x != x || last.y != y || (index == 4 && nodes.size() == 1)) {
            endNodes.get(index).place(x, y);
            nodes.add(endNodes.get(index));
        }
    }

    private static void writeLine(double fromX, double fromY, double toX, double toY, PathBuffer out) {
        out.clear();
        out.add(fromX, fromY);
        out.add(toX, toY);
    }
}
