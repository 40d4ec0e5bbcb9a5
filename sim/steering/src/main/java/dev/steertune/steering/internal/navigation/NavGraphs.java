package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.internal.portable.JavaOnly;
import dev.steertune.steering.internal.portable.Platform;
import java.util.ArrayList;
import java.util.List;

/** A level's graphs, one for each radius that has been asked for. */
public final class NavGraphs {
    private final LevelGeometry geometry;
    private final List<NavGraph> graphs = new ArrayList<>();

    @JavaOnly
    private boolean shared;

    public NavGraphs(LevelGeometry geometry) {
        this.geometry = geometry;
    }

    /** Builds the whole graph for a radius. */
    public void prepare(double radius) {
        forRadius(radius).complete();
    }

    @JavaOnly
    public synchronized void share() {
        geometry.update();
        shared = true;
    }

    NavGraph forRadius(double radius) {
        return Platform.JAVA ? findForAnyThread(radius) : find(radius);
    }

    @JavaOnly
    private synchronized NavGraph findForAnyThread(double radius) {
        NavGraph graph = find(radius);
        if (shared) {
            graph.complete();
        }
        return graph;
    }

    private NavGraph find(double radius) {
        for (int i = 0; i < graphs.size(); i++) {
            if (graphs.get(i).radius == radius) {
                graphs.get(i).update();
                return graphs.get(i);
            }
        }
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("the radius of a path is " + radius + "; give a number above 0");
        }
        NavGraph graph = new NavGraph(geometry, radius);
        graph.update();
        graphs.add(graph);
        return graph;
    }
}
