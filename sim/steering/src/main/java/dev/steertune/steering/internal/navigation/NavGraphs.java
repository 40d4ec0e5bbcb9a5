package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.LevelGeometry;
import java.util.ArrayList;
import java.util.List;

/** A level's graphs, one for each radius that has been asked for. */
public final class NavGraphs {
    private final LevelGeometry geometry;

    /** Replaced and never changed, so that one thread can prepare a radius while others use theirs. */
    private List<NavGraph> graphs = List.of();

    public NavGraphs(LevelGeometry geometry) {
        this.geometry = geometry;
    }

    /** Builds the whole graph for a radius. */
    public void prepare(double radius) {
        forRadius(radius).complete();
    }

    NavGraph forRadius(double radius) {
        List<NavGraph> known = graphs;
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).radius == radius) {
                known.get(i).update();
                return known.get(i);
            }
        }
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("the radius of a path is " + radius + "; give a number above 0");
        }
        NavGraph graph = new NavGraph(geometry, radius);
        graph.update();
        List<NavGraph> more = new ArrayList<>();
        for (NavGraph other : known) {
            more.add(other);
        }
        more.add(graph);
        graphs = List.copyOf(more);
        return graph;
    }
}
