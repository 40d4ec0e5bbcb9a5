package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.NearShapes;
import dev.steertune.steering.internal.geometry.Plane2D;
import org.jspecify.annotations.Nullable;

/** Finds the point nearest to a target at which a body fits, by following the edge of the free space cell by cell. */
final class NearestPointSearch {
    /** A point behind a thin wall counts as this many radii further, so that the target's own side is preferred. */
    private static final double BEHIND_WALL = 2;

    double x;
    double y;

    private final NavGraph graph;
    private final OffsetPolygons offsets;
    private final FreeIntervals intervals = new FreeIntervals();
    private @Nullable SearchTree region;
    private double targetX;
    private double targetY;
    private boolean prefersInSight;
    private double least;

    NearestPointSearch(NavGraph graph) {
        this.graph = graph;
        offsets = new OffsetPolygons(new NearShapes(graph.geometry, 4 * graph.radius), graph.radius);
    }

    /** Finds the nearest point anywhere. That is the target itself if the body fits there. */
    void findFree(double toX, double toY) {
        x = toX;
        y = toY;
        if (graph.geometry.obstacleAt(toX, toY, graph.radius) >= 0) {
            region = null;
            prefersInSight = graph.geometry.shapeAt(toX, toY) < 0;
            search(toX, toY);
        }
    }

    /** Finds the nearest point that is connected to the root of an exhausted search, for a target that is not. */
    void findReachable(SearchTree exhausted, double toX, double toY) {
        x = exhausted.root.x;
        y = exhausted.root.y;
        region = exhausted;
        prefersInSight = false;
        search(toX, toY);
    }

    private void search(double toX, double toY) {
        targetX = toX;
        targetY = toY;
        least = Double.POSITIVE_INFINITY;
        visit(graph.cells.root());
    }

    private void visit(NavCell cell) {
        if (cell.distanceTo(targetX, targetY) >= least) {
            return;
        }
        if (graph.cells.isSplit(cell)) {
            NavCell low = graph.cells.get(cell.firstHalf);
            NavCell high = graph.cells.get(cell.firstHalf + 1);
            boolean lowFirst = low.distanceTo(targetX, targetY) <= high.distanceTo(targetX, targetY);
            visit(lowFirst ? low : high);
            visit(lowFirst ? high : low);
        } else if (region == null || entersRegion(cell, region)) {
            tryCell(graph.built(cell));
        }
    }

    private static boolean entersRegion(NavCell cell, SearchTree tree) {
        for (int i = 0; cell.built && i < cell.nodes.size(); i++) {
            if (tree.hasMet(cell.nodes.get(i))) {
                return true;
            }
        }
        return cell.id == tree.root.cell;
    }

    private void tryCell(NavCell cell) {
        double offset = Clearances.OFFSET * graph.radius;
        for (int i = 0; i < cell.capsules.size(); i++) {
            Capsule capsule = cell.capsules.get(i);
            tryRadially(cell, capsule.fromX, capsule.fromY, capsule.radius + offset);
            if (!capsule.isCircle()) {
                tryRadially(cell, capsule.toX, capsule.toY, offset);
                double scale = offset / Plane2D.length(capsule.toX - capsule.fromX, capsule.toY - capsule.fromY);
                double dx = (capsule.fromY - capsule.toY) * scale;
                double dy = (capsule.toX - capsule.fromX) * scale;
                trySegment(cell, capsule.fromX + dx, capsule.fromY + dy, capsule.toX + dx, capsule.toY + dy);
                if (capsule.twoSided) {
                    trySegment(cell, capsule.fromX - dx, capsule.fromY - dy, capsule.toX - dx, capsule.toY - dy);
                }
            }
        }
        offsets.trace(cell);
        for (int corner = 0; corner < offsets.count(); corner++) {
            for (int part = 0; part < 2; part++) {
                trySegment(
                        cell,
                        offsets.x(corner, part),
                        offsets.y(corner, part),
                        offsets.x(corner, 2),
                        offsets.y(corner, 2));
            }
        }
    }

    /** The exact nearest point of an arc, which the polygon round it only comes close to. */
    private void tryRadially(NavCell cell, double centreX, double centreY, double reach) {
        double distance = Plane2D.length(targetX - centreX, targetY - centreY);
        if (distance > 0 && Math.abs(distance - reach) < least) {
            double atX = centreX + (targetX - centreX) * reach / distance;
            double atY = centreY + (targetY - centreY) * reach / distance;
            for (int i = 0; i < cell.capsules.size(); i++) {
                if (cell.capsules.get(i).isWithin(atX, atY, Clearances.NODE * graph.radius)) {
                    return;
                }
            }
            tryPoint(cell, atX, atY);
        }
    }

    private void trySegment(NavCell cell, double x1, double y1, double x2, double y2) {
        double length = Plane2D.length(x2 - x1, y2 - y1);
        if (length == 0
                || Plane2D.squaredDistance(x1 - targetX, y1 - targetY, x2 - targetX, y2 - targetY) >= least * least) {
            return;
        }
        double unitX = (x2 - x1) / length;
        double unitY = (y2 - y1) / length;
        double foot = (targetX - x1) * unitX + (targetY - y1) * unitY;
        intervals.find(cell.capsules, x1, y1, unitX, unitY, length, Clearances.NODE * graph.radius);
        for (int i = 0; i < intervals.count(); i++) {
            double along = Math.max(intervals.from(i), Math.min(intervals.to(i), foot));
            tryPoint(cell, x1 + along * unitX, y1 + along * unitY);
        }
    }

    /** A point outside the cell is left to its own cell, which knows what else is near it. */
    private void tryPoint(NavCell cell, double atX, double atY) {
        double distance = Plane2D.length(atX - targetX, atY - targetY);
        if (distance >= least || !cell.touches(atX, atY, atX, atY)) {
            return;
        }
        if (prefersInSight && !graph.geometry.isClear(targetX, targetY, atX, atY, 0)) {
            distance += BEHIND_WALL * graph.radius;
        }
        if (distance < least
                && (region == null ? graph.geometry.shapeAt(atX, atY) < 0 : isInRegion(cell, atX, atY, region))) {
            least = distance;
            x = atX;
            y = atY;
        }
    }

    private boolean isInRegion(NavCell cell, double atX, double atY, SearchTree tree) {
        double size = Clearances.LEG * graph.radius;
        for (int i = 0; i < cell.nodes.size(); i++) {
            NavNode node = cell.nodes.get(i);
            if (tree.hasMet(node) && cell.isClear(atX, atY, node.x, node.y, size)) {
                return true;
            }
        }
        return cell.id == tree.root.cell && cell.isClear(tree.root.x, tree.root.y, atX, atY, size);
    }
}
