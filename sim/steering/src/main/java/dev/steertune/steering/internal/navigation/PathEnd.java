package dev.steertune.steering.internal.navigation;

import java.util.ArrayList;
import java.util.List;

/** A start or a goal where the body fits, and the nodes of its cell that it sees. */
final class PathEnd {
    final List<NavNode> visible = new ArrayList<>();
    double x;
    double y;
    int cell;

    void attach(NavGraph graph, double atX, double atY) {
        NavCell leaf = graph.built(graph.cells.leafAt(atX, atY));
        x = atX;
        y = atY;
        cell = leaf.id;
        visible.clear();
        for (int i = 0; i < leaf.nodes.size(); i++) {
            NavNode node = leaf.nodes.get(i);
            if (leaf.isClear(x, y, node.x, node.y, Clearances.LEG * graph.radius)) {
                visible.add(node);
            }
        }
    }
}
