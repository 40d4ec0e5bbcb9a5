package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.internal.geometry.Plane2D;
import java.util.ArrayList;
import java.util.List;

/** A start or a goal, joined to the nodes of its cell that it sees. */
final class PathEnd {
    /** In radii: how near the sides of a crevice are, and the first and the longest step out of it. */
    private static final double SIDES = 1.6;

    private static final double FIRST_STEP = 0.125;
    private static final double LONGEST_STEP = 4;

    final List<NavNode> visible = new ArrayList<>();
    private final List<Capsule> sides = new ArrayList<>();

    /** The nearest place to the given one where the body fits. */
    double freeX;

    double freeY;

    /** Where it joins the graph: that same place, unless it is so deep in a crevice that it sees no way on. */
    double x;

    double y;
    int cell;

    void attach(NavGraph graph, NearestPointSearch nearest, double atX, double atY) {
        nearest.findFree(atX, atY);
        freeX = nearest.x;
        freeY = nearest.y;
        x = freeX;
        y = freeY;
        NavCell leaf = graph.built(graph.cells.leafAt(x, y));
        double size = Clearances.LEG * graph.radius;
        if (!leaf.seesNode(x, y, size, 1)) {
            // A portal with no links here will do if there is nothing better.
            if (!leaveCrevice(graph, 1) && !leaf.seesNode(x, y, size, 0)) {
                leaveCrevice(graph, 0);
            }
            leaf = graph.built(graph.cells.leafAt(x, y));
        }
        cell = leaf.id;
        visible.clear();
        for (int i = 0; i < leaf.nodes.size(); i++) {
            NavNode node = leaf.nodes.get(i);
            if (leaf.isClear(x, y, node.x, node.y, size)) {
                visible.add(node);
            }
        }
    }

    /** Between two arcs, the corners round each may lie in the other. The way out is between their normals, or along one. */
    private boolean leaveCrevice(NavGraph graph, int links) {
        double reach = SIDES * graph.radius;
        graph.geometry.find(x - reach, y - reach, x + reach, y + reach, LevelGeometry.ALL, sides);
        for (double step = FIRST_STEP; step <= LONGEST_STEP; step *= 2) {
            for (int i = 0; i < sides.size(); i++) {
                double outX = normalX(sides.get(i));
                double outY = normalY(sides.get(i));
                for (int j = 0; j <= i; j++) {
                    if (tryStep(graph, outX + normalX(sides.get(j)), outY + normalY(sides.get(j)), step, links)) {
                        return true;
                    }
                }
                if (tryStep(graph, -outY, outX, step, links) || tryStep(graph, outY, -outX, step, links)) {
                    return true;
                }
            }
        }
        return false;
    }

    private double normalX(Capsule side) {
        return (x - side.fromX - side.nearestShare(x, y) * (side.toX - side.fromX)) / (side.gap(x, y) + side.radius);
    }

    private double normalY(Capsule side) {
        return (y - side.fromY - side.nearestShare(x, y) * (side.toY - side.fromY)) / (side.gap(x, y) + side.radius);
    }

    private boolean tryStep(NavGraph graph, double outX, double outY, double step, int links) {
        double length = Plane2D.length(outX, outY);
        if (!(length > 0)) {
            return false;
        }
        double toX = x + outX * step * graph.radius / length;
        double toY = y + outY * step * graph.radius / length;
        double size = Clearances.LEG * graph.radius;
        boolean leadsOn = graph.geometry.isClear(x, y, toX, toY, size)
                && graph.built(graph.cells.leafAt(toX, toY)).seesNode(toX, toY, size, links);
        if (leadsOn) {
            x = toX;
            y = toY;
        }
        return leadsOn;
    }
}
