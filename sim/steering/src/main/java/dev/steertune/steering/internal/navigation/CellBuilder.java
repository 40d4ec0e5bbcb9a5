package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.IntList;
import dev.steertune.steering.internal.geometry.LevelGeometry;
import dev.steertune.steering.internal.geometry.NearShapes;
import dev.steertune.steering.internal.geometry.SortedNumbers;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a leaf's visibility graph. A cell is convex, so a shortest path across it turns only at its corners; and each
 * free stretch of a border has a portal. So the graphs together connect whatever a body can travel between.
 */
final class CellBuilder {
    /** The greatest and the least distance between portals, as shares of their border. */
    static final double WIDEST = 0.4;

    private static final double CLOSEST = 0.15;

    private static final int ROOM_SAMPLES = 6;

    private final LevelGeometry geometry;
    private final CellTree tree;
    private final double radius;
    private final NearShapes near;
    private final OffsetPolygons offsets;
    private final FreeIntervals intervals = new FreeIntervals();
    private final SortedNumbers portals = new SortedNumbers();
    private final List<NavCell> neighbours = new ArrayList<>();
    private final IntList pairs = new IntList();
    private int nextId;

    CellBuilder(LevelGeometry geometry, CellTree tree, double radius) {
        this.geometry = geometry;
        this.tree = tree;
        this.radius = radius;
        near = new NearShapes(geometry, 2 * radius);
        offsets = new OffsetPolygons(near, radius);
    }

    void build(NavCell cell) {
        double margin = (Clearances.OFFSET + Clearances.ROUNDING) * radius;
        geometry.find(
                cell.left - margin,
                cell.bottom - margin,
                cell.right + margin,
                cell.top + margin,
                LevelGeometry.ALL,
                cell.capsules);
        cell.nodes.clear();
        offsets.trace(cell);
        addCorners(cell);
        neighbours.clear();
        tree.findLeaves(tree.root(), cell.left, cell.bottom, cell.right, cell.top, neighbours);
        for (int i = 0; i < neighbours.size(); i++) {
            if (neighbours.get(i).built) {
                sharePortals(cell, neighbours.get(i));
            } else {
                addPortals(cell, neighbours.get(i));
            }
        }
        link(cell);
        cell.built = true;
    }

    private void addCorners(NavCell cell) {
        for (int i = 0; i < offsets.count(); i++) {
            double x = offsets.x(i, 2);
            double y = offsets.y(i, 2);
            if (x >= cell.left && x < cell.right && y >= cell.bottom && y < cell.top) {
                double room = near.leastGap(x, y, 3 * radius);
                if (room >= Clearances.NODE * radius) {
                    NavNode corner = offsets.node(i);
                    makeRoom(corner, room);
                    add(cell, corner);
                }
            }
        }
    }

    /** Steps outwards by up to a radius, for as long as that gains room. */
    private void makeRoom(NavNode corner, double tightRoom) {
        double room = tightRoom;
        for (int i = 1; i <= ROOM_SAMPLES; i++) {
            double x = corner.x + corner.outX * radius * i / ROOM_SAMPLES;
            double y = corner.y + corner.outY * radius * i / ROOM_SAMPLES;
            double gap = near.leastGap(x, y, 3 * radius);
            if (gap <= room) {
                return;
            }
            corner.roomyX = x;
            corner.roomyY = y;
            room = gap;
        }
    }

    private static void sharePortals(NavCell cell, NavCell neighbour) {
        for (int i = 0; i < neighbour.nodes.size(); i++) {
            NavNode portal = neighbour.nodes.get(i);
            if (portal.cell == cell.id) {
                portal.index = cell.nodes.size();
                cell.nodes.add(portal);
            } else if (portal.otherCell == cell.id) {
                portal.otherIndex = cell.nodes.size();
                cell.nodes.add(portal);
            }
        }
    }

    /** The same portals come out whichever of the two cells is built first. */
    private void addPortals(NavCell cell, NavCell neighbour) {
        double x = Math.max(cell.left, neighbour.left);
        double y = Math.max(cell.bottom, neighbour.bottom);
        double width = Math.min(cell.right, neighbour.right) - x;
        double height = Math.min(cell.top, neighbour.top) - y;
        if ((width > 0) == (height > 0)) {
            return;
        }
        double unitX = width > 0 ? 1 : 0;
        double unitY = 1 - unitX;
        intervals.find(cell.capsules, x, y, unitX, unitY, width + height, Clearances.NODE * radius);
        portals.clear();
        for (int i = 0; i < intervals.count(); i++) {
            spread(x, y, unitX, intervals.from(i), intervals.to(i), width + height);
        }
        addCrossings(x, y, unitX, unitY);
        for (int i = 0; i < portals.size(); i++) {
            NavNode portal = new NavNode();
            portal.place(x + portals.get(i) * unitX, y + portals.get(i) * unitY);
            portal.otherCell = neighbour.id;
            add(cell, portal);
        }
    }

    /** Puts portals on a free stretch of a border, closer together near shapes, where the side that a path takes is decided. */
    private void spread(double x, double y, double unitX, double from, double to, double border) {
        double length = to - from;
        double middle = (from + to) / 2;
        boolean halved = length > Math.max(3 * radius, CLOSEST * border)
                && (length > WIDEST * border
                        || geometry.leastGap(x + middle * unitX, y + middle * (1 - unitX), length) < length);
        if (halved) {
            spread(x, y, unitX, from, middle, border);
            spread(x, y, unitX, middle, to, border);
        } else {
            portals.add(middle);
        }
    }

    /** Adds a portal where the side of a corner crosses the border, for the paths that follow an arc across it. */
    private void addCrossings(double x, double y, double unitX, double unitY) {
        for (int corner = 0; corner < offsets.count(); corner++) {
            double along = (offsets.x(corner, 2) - x) * unitX + (offsets.y(corner, 2) - y) * unitY;
            double aside = (offsets.x(corner, 2) - x) * unitY + (offsets.y(corner, 2) - y) * unitX;
            for (int part = 0; part < 2; part++) {
                double endAlong = (offsets.x(corner, part) - x) * unitX + (offsets.y(corner, part) - y) * unitY;
                double endAside = (offsets.x(corner, part) - x) * unitY + (offsets.y(corner, part) - y) * unitX;
                if ((aside < 0) != (endAside < 0)) {
                    addIfFree(along + (endAlong - along) * aside / (aside - endAside));
                }
            }
        }
    }

    private void addIfFree(double along) {
        for (int i = 0; i < intervals.count(); i++) {
            if (along >= intervals.from(i) && along <= intervals.to(i)) {
                portals.add(along);
            }
        }
    }

    private void add(NavCell cell, NavNode node) {
        node.id = nextId;
        nextId = (nextId + 1) % 1000000000;
        node.cell = cell.id;
        node.index = cell.nodes.size();
        cell.nodes.add(node);
    }

    private void link(NavCell cell) {
        int count = cell.nodes.size();
        int[] first = new int[count + 1];
        pairs.clear();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                if (areLinked(cell, cell.nodes.get(i), cell.nodes.get(j))) {
                    pairs.add(i);
                    pairs.add(j);
                    first[i]++;
                    first[j]++;
                }
            }
        }
        for (int i = 1; i <= count; i++) {
            first[i] += first[i - 1];
        }
        cell.firstLink = first;
        cell.linkTo = new int[pairs.size()];
        cell.linkCost = new double[pairs.size()];
        for (int i = 0; i < pairs.size(); i++) {
            int from = pairs.get(i);
            int to = pairs.get(i % 2 == 0 ? i + 1 : i - 1);
            NavNode end = cell.nodes.get(to);
            first[from]--;
            cell.linkTo[first[from]] = to;
            cell.linkCost[first[from]] = PathCosts.ofLeg(cell.nodes.get(from).distanceTo(end.x, end.y), radius);
        }
    }

    private boolean areLinked(NavCell cell, NavNode a, NavNode b) {
        double dx = b.x - a.x;
        double dy = b.y - a.y;
        if (!a.allows(dx, dy) || !b.allows(dx, dy)) {
            return false;
        }
        boolean alongBorder = (dx == 0 && (a.x == cell.left || a.x == cell.right))
                || (dy == 0 && (a.y == cell.bottom || a.y == cell.top));
        return !alongBorder && cell.isClear(a.x, a.y, b.x, b.y, Clearances.LEG * radius);
    }
}
