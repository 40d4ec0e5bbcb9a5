package dev.steertune.levels.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Counts the corners that overlapping areas make: the points where two edges cross, outside every other area. */
final class EdgeCrossings {
    /** The work is counted in pairs of edges. This much takes a fraction of a second. */
    private static final long MOST_WORK = 6_000_000;

    private static final int WORK_OF_A_CROSSING = 30;
    /** An estimate is lowered by this factor, so that a level within the limit is not refused. */
    private static final double SAFETY = 0.9;

    private record Edge(int area, Coordinate from, Coordinate to) {}

    private final List<Edge> edges = new ArrayList<>();
    private final HPRtree tree = new HPRtree();
    private final AreaIndex areas;

    EdgeCrossings(List<Shape> shapes) {
        areas = new AreaIndex(shapes);
        for (int i = 0; i < shapes.size(); i++) {
            Coordinate[] ring =
                    ((Shape.Area) shapes.get(i)).polygon().getExteriorRing().getCoordinates();
            for (int j = 1; j < ring.length; j++) {
                Edge edge = new Edge(i, ring[j - 1], ring[j]);
                edges.add(edge);
                tree.insert(new Envelope(edge.from, edge.to), edge);
            }
        }
        // In random order, the edges done so far are a fair sample of all.
        Collections.shuffle(edges, new Random(1));
    }

    /** Stops as soon as the count is enough. If counting takes too long, it returns a low estimate. */
    long count(LongPredicate enough) {
        Set<Long> corners = new HashSet<>();
        long work = 0;
        long sightings = 0;
        for (int done = 0; done < edges.size() && !enough.test(corners.size()); done++) {
            if (work > MOST_WORK) {
                // Each crossing is seen from both of its edges.
                return Math.max(corners.size(), (long) (SAFETY * sightings / 2 * edges.size() / done));
            }
            Edge edge = edges.get(done);
            for (Object found : tree.query(new Envelope(edge.from, edge.to))) {
                Edge other = (Edge) found;
                work++;
                if (separates(edge, other) && separates(other, edge)) {
                    work += WORK_OF_A_CROSSING;
                    Coordinate at = crossing(edge, other);
                    if (!areas.covers(at, edge.area, other.area)) {
                        corners.add(CornerLimit.key(at));
                        sightings++;
                    }
                }
            }
        }
        return corners.size();
    }

    private static boolean separates(Edge line, Edge ends) {
        return side(line, ends.from) * side(line, ends.to) < 0;
    }

    private static Coordinate crossing(Edge edge, Edge other) {
        double share = side(other, edge.from) / (side(other, edge.from) - side(other, edge.to));
        return new Coordinate(
                edge.from.x + share * (edge.to.x - edge.from.x), edge.from.y + share * (edge.to.y - edge.from.y));
    }

    private static double side(Edge line, Coordinate at) {
        return (line.to.x - line.from.x) * (at.y - line.from.y) - (line.to.y - line.from.y) * (at.x - line.from.x);
    }
}
