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

    /** Where it joins the graph: that same place, or a step further out if it is close to an arc. */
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
        if (!leadsOn(graph, x, y, true)) {
            if (!leaveCrevice(graph, true) && !leadsOn(graph, x, y, false)) {
                leaveCrevice(graph, false);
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

    /**
     * Whether a node is in sight of a point. To be sure of a way on, the node must have links, and the point must not be
     * between an arc and its polygon, as the way from there may bend where the graph has no corner.
     */
    private static boolean leadsOn(NavGraph graph, double atX, double atY, boolean surely) {
        NavCell leaf = graph.built(graph.cells.leafAt(atX, atY));
        double polygon = (Clearances.OFFSET + Clearances.ROUNDING) * graph.radius;
        for (int i = 0; surely && i < leaf.capsules.size(); i++) {
            Capsule capsule = leaf.capsules.get(i);
            double share = capsule.nearestShare(atX, atY);
            if ((share == 0 || share == 1) && capsule.isWithin(atX, atY, polygon)) {
                return false;
            }
        }
        for (int i = 0; i < leaf.nodes.size(); i++) {
            NavNode node = leaf.nodes.get(i);
            boolean linked = leaf.firstLink[i + 1] > leaf.firstLink[i];
            if ((linked || !surely) && leaf.isClear(atX, atY, node.x, node.y, Clearances.LEG * graph.radius)) {
                return true;
            }
        }
        return false;
    }

    /** Between two arcs, the corners round each may lie in the other. The way out is between their normals, or along one. */
    private boolean leaveCrevice(NavGraph graph, boolean surely) {
        double reach = SIDES * graph.radius;
        graph.geometry.find(x - reach, y - reach, x + reach, y + reach, LevelGeometry.ALL, sides);
        sortSides();
        for (double step = FIRST_STEP; step <= LONGEST_STEP; step *= 2) {
            for (int i = 0; i < sides.size(); i++) {
                double outX = normalX(sides.get(i));
                double outY = normalY(sides.get(i));
                for (int j = 0; j <= i; j++) {
                    if (tryStep(graph, outX + normalX(sides.get(j)), outY + normalY(sides.get(j)), step, surely)) {
                        return true;
                    }
                }
                if (tryStep(graph, -outY, outX, step, surely) || tryStep(graph, outY, -outX, step, surely)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Nearest first. The order in which they were found depends on how the level was edited. */
    private void sortSides() {
        for (int i = 1; i < sides.size(); i++) {
            Capsule side = sides.get(i);
            int at = i;
            while (at > 0 && isNearer(side, sides.get(at - 1))) {
                sides.set(at, sides.get(at - 1));
                at--;
            }
            sides.set(at, side);
        }
    }

    private boolean isNearer(Capsule a, Capsule b) {
        double difference = a.gap(x, y) - b.gap(x, y);
        return difference < 0 || (difference == 0 && Plane2D.precedes(normalX(a), normalY(a), normalX(b), normalY(b)));
    }

    private double normalX(Capsule side) {
        return (x - side.fromX - side.nearestShare(x, y) * (side.toX - side.fromX)) / (side.gap(x, y) + side.radius);
    }

    private double normalY(Capsule side) {
        return (y - side.fromY - side.nearestShare(x, y) * (side.toY - side.fromY)) / (side.gap(x, y) + side.radius);
    }

    private boolean tryStep(NavGraph graph, double outX, double outY, double step, boolean surely) {
        double length = Plane2D.length(outX, outY);
        if (!(length > 0)) {
            return false;
        }
        double toX = x + outX * step * graph.radius / length;
        double toY = y + outY * step * graph.radius / length;
        double size = Clearances.LEG * graph.radius;
        boolean found = graph.geometry.isClear(x, y, toX, toY, size) && leadsOn(graph, toX, toY, surely);
        if (found) {
            x = toX;
            y = toY;
        }
        return found;
    }
}
