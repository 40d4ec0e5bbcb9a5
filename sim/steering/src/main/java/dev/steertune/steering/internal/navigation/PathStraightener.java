package dev.steertune.steering.internal.navigation;

import java.util.ArrayList;
import java.util.List;

/** Pulls a path tight like a string, so that it turns only at the corners of obstacles and no longer at portals. */
final class PathStraightener {
    /** A corner that is nearer to a line than this many radii is on it. */
    private static final double ON_LINE = 1e-5;

    /** How far, in radii, a corner may lie beyond a leg that passes between it and its obstacle. */
    private static final double BEYOND_LEG = 1.5 * Clearances.ROUNDING;

    /** Every change shortens the path, so this only guards against rounding. */
    private static final int CHANGES_PER_NODE = 8;

    /** The nodes that are still to be passed, last first. */
    private final List<NavNode> ahead = new ArrayList<>();

    private final List<NavNode> behind = new ArrayList<>();
    private final List<NavNode> corners = new ArrayList<>();
    private final List<NavNode> hull = new ArrayList<>();
    private final List<NavCell> cells = new ArrayList<>();

    /** Writes the straightened path, and returns the work that it took. */
    int straighten(NavGraph graph, List<NavNode> path, PathBuffer out) {
        ahead.clear();
        behind.clear();
        for (int i = path.size() - 1; i >= 0; i--) {
            ahead.add(path.get(i));
        }
        int changes = 0;
        while (!ahead.isEmpty()) {
            int last = behind.size() - 1;
            NavNode next = ahead.get(ahead.size() - 1);
            if (last > 0
                    && changes < CHANGES_PER_NODE * path.size()
                    && findShortcut(graph, behind.get(last - 1), behind.get(last), next)) {
                changes++;
                behind.remove(last);
                for (int i = hull.size() - 1; i >= 0; i--) {
                    ahead.add(hull.get(i));
                }
            } else {
                behind.add(next);
                ahead.remove(ahead.size() - 1);
            }
        }
        out.clear();
        for (int i = 0; i < behind.size(); i++) {
            NavNode node = behind.get(i);
            out.addCorner(node.roomyX, node.roomyY, node.x, node.y);
        }
        return path.size() + WorkBudget.PER_SHORTCUT * changes;
    }

    /** Whether there is a shorter way than by the middle node. Its corners, if any, are then in {@link #hull}. */
    private boolean findShortcut(NavGraph graph, NavNode from, NavNode via, NavNode to) {
        double turn = Math.signum(cross(from, via, to));
        boolean wraps = turn * ((via.x - from.x) * via.outY - (via.y - from.y) * via.outX) < 0
                && turn * ((to.x - via.x) * via.outY - (to.y - via.y) * via.outX) < 0
                && Math.abs(cross(from, via, to)) > ON_LINE * graph.radius * from.distanceTo(to.x, to.y);
        if (wraps) {
            return false;
        }
        hull.clear();
        if (isClear(graph, from, to)) {
            return true;
        }
        findCorners(graph, from, via, to, turn);
        // Gift wrapping: the convex hull of the corners in the triangle.
        double saved = from.distanceTo(via.x, via.y) + via.distanceTo(to.x, to.y);
        NavNode at = from;
        while (hull.size() <= corners.size()) {
            int index = outermost(at, to, turn, ON_LINE * graph.radius);
            NavNode next = index < 0 ? to : corners.get(index);
            saved -= at.distanceTo(next.x, next.y);
            if (saved <= 0 || !isClear(graph, at, next)) {
                return false;
            }
            if (index < 0) {
                return true;
            }
            hull.add(next);
            at = next;
        }
        return false;
    }

    private void findCorners(NavGraph graph, NavNode from, NavNode via, NavNode to, double turn) {
        double margin = BEYOND_LEG * graph.radius;
        double left = Math.min(from.x, Math.min(via.x, to.x)) - margin;
        double bottom = Math.min(from.y, Math.min(via.y, to.y)) - margin;
        double right = Math.max(from.x, Math.max(via.x, to.x)) + margin;
        double top = Math.max(from.y, Math.max(via.y, to.y)) + margin;
        double firstLimit = -margin * from.distanceTo(via.x, via.y);
        double secondLimit = -margin * via.distanceTo(to.x, to.y);
        cells.clear();
        corners.clear();
        graph.cells.findLeaves(graph.cells.root(), left, bottom, right, top, cells);
        for (int c = 0; c < cells.size(); c++) {
            NavCell cell = cells.get(c);
            if (mostCross(cell, from, via, turn) < firstLimit
                    || mostCross(cell, via, to, turn) < secondLimit
                    || mostCross(cell, to, from, turn) < 0) {
                continue;
            }
            List<NavNode> nodes = graph.built(cell).nodes;
            for (int i = 0; i < nodes.size() && nodes.get(i).isCorner(); i++) {
                NavNode corner = nodes.get(i);
                boolean facesVia = turn * ((to.x - from.x) * corner.outY - (to.y - from.y) * corner.outX) < 0;
                if (facesVia
                        && corner.id != via.id
                        && turn * cross(to, from, corner) > 0
                        && turn * cross(from, via, corner) >= firstLimit
                        && turn * cross(via, to, corner) >= secondLimit
                        && corner.x >= left
                        && corner.x <= right
                        && corner.y >= bottom
                        && corner.y <= top) {
                    corners.add(corner);
                }
            }
        }
    }

    /** The index of the corner that bends the way from one node to another the most, or -1 if none is in the way. */
    private int outermost(NavNode from, NavNode to, double turn, double onLine) {
        double least = onLine * from.distanceTo(to.x, to.y);
        int best = -1;
        for (int i = 0; i < corners.size(); i++) {
            NavNode corner = corners.get(i);
            if (turn * cross(from, corner, to) > least
                    && (best < 0 || turn * cross(from, corner, corners.get(best)) > 0)) {
                best = i;
            }
        }
        return best;
    }

    private static boolean isClear(NavGraph graph, NavNode from, NavNode to) {
        return graph.geometry.isClear(from.x, from.y, to.x, to.y, Clearances.LEG * graph.radius);
    }

    /** Positive if the way through three nodes turns left. */
    private static double cross(NavNode a, NavNode b, NavNode c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    }

    /** The greatest value of {@code turn * cross(a, b, point)} in a cell. */
    private static double mostCross(NavCell cell, NavNode a, NavNode b, double turn) {
        double dx = turn * (b.x - a.x);
        double dy = turn * (b.y - a.y);
        return dx * ((dx > 0 ? cell.top : cell.bottom) - a.y) - dy * ((dy > 0 ? cell.left : cell.right) - a.x);
    }
}
