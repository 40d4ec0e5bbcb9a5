package dev.steertune.levels.internal.model;

import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HPRtree;

/** A spatial index that tells whether a point lies in any of many shapes. Lines hold no points. */
public final class AreaIndex {
    private static final int MOST_POINTS_UNINDEXED = 40;

    private record IndexedArea(int number, PointOnGeometryLocator locator) {}

    private final HPRtree tree = new HPRtree();

    public AreaIndex(List<? extends Shape> shapes) {
        for (int i = 0; i < shapes.size(); i++) {
            Shape shape = shapes.get(i) instanceof Shape.Ellipse ellipse ? ellipse.area() : shapes.get(i);
            if (shape instanceof Shape.Area area) {
                Polygon polygon = area.polygon();
                tree.insert(
                        area.bounds(),
                        new IndexedArea(
                                i,
                                area.points() > MOST_POINTS_UNINDEXED
                                        ? new IndexedPointInAreaLocator(polygon)
                                        : new SimplePointInAreaLocator(polygon)));
            }
        }
    }

    /** Whether the point is in or on a shape. */
    public boolean covers(Coordinate at) {
        return covers(at, -1, -1);
    }

    /** The same, without the shapes at two positions of the list. */
    boolean covers(Coordinate at, int except, int alsoExcept) {
        for (Object found : tree.query(new Envelope(at))) {
            IndexedArea area = (IndexedArea) found;
            if (area.number != except && area.number != alsoExcept && area.locator.locate(at) != Location.EXTERIOR) {
                return true;
            }
        }
        return false;
    }
}
