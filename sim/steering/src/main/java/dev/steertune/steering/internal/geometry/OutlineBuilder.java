package dev.steertune.steering.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds which parts of shapes are exposed. An edge is cut wherever another meets it, and a piece is kept if a point
 * just beside its middle is in no polygon. So winding, overlaps and self-intersections need no cases of their own.
 */
final class OutlineBuilder {
    /** How far from a crossing a circle is probed, in tolerances. */
    private static final double PROBE_STEP = 8;

    private final ShapeIndex shapes;
    private final Outline outline;
    private final List<LevelShape> neighbours = new ArrayList<>();
    private final IntList nearEdges = new IntList();

    /** Distances along the current edge. */
    private final SortedNumbers cuts = new SortedNumbers();

    // The current edge: its start, direction, length and tolerance.
    private double startX;
    private double startY;
    private double unitX;
    private double unitY;
    private double length;
    private double tolerance;

    OutlineBuilder(ShapeIndex shapes, Outline outline) {
        this.shapes = shapes;
        this.outline = outline;
    }

    void addShape(LevelShape shape) {
        if (shape.isRound()) {
            addCircle(shape);
        }
        for (int i = 0; i < shape.edges.count(); i++) {
            addEdge(shape, i);
        }
    }

    void addEdge(LevelShape shape, int edge) {
        double[] ends = shape.edges.ends;
        double endX = ends[4 * edge + 2];
        double endY = ends[4 * edge + 3];
        select(ends, edge);
        tolerance = Math.min(shape.tolerance, length / 8);
        cut(
                startX - 2 * tolerance,
                Math.min(startY, endY) - 2 * tolerance,
                endX + 2 * tolerance,
                Math.max(startY, endY) + 2 * tolerance);
        double from = 0;
        for (int i = 0; i < cuts.size(); i++) {
            double to = cuts.get(i);
            if (to - from > tolerance && length - to > tolerance) {
                addPiece(shape.handle, from, to, startX + to * unitX, startY + to * unitY);
                from = to;
            }
        }
        addPiece(shape.handle, from, length, endX, endY);
    }

    private void select(double[] ends, int edge) {
        startX = ends[4 * edge];
        startY = ends[4 * edge + 1];
        length = Plane2D.length(ends[4 * edge + 2] - startX, ends[4 * edge + 3] - startY);
        unitX = (ends[4 * edge + 2] - startX) / length;
        unitY = (ends[4 * edge + 3] - startY) / length;
    }

    private void cut(double left, double bottom, double right, double top) {
        cuts.clear();
        shapes.find(left, bottom, right, top, neighbours);
        for (int n = 0; n < neighbours.size(); n++) {
            LevelShape other = neighbours.get(n);
            if (other.kind == ShapeKind.CIRCLE) {
                cutAtCircle(other);
            } else if (other.kind == ShapeKind.POLYGON) {
                other.edges.find(left, bottom, right, top, nearEdges);
                for (int i = 0; i < nearEdges.size(); i++) {
                    cutAtEdge(other.edges.ends, 4 * nearEdges.get(i));
                }
            }
        }
    }

    private void cutAtEdge(double[] ends, int at) {
        double fromAlong = along(ends[at], ends[at + 1]);
        double toAlong = along(ends[at + 2], ends[at + 3]);
        double fromAside = aside(ends[at], ends[at + 1]);
        double toAside = aside(ends[at + 2], ends[at + 3]);
        if (Math.abs(fromAside) <= 2 * tolerance) {
            cuts.add(fromAlong);
        }
        if (Math.abs(toAside) <= 2 * tolerance) {
            cuts.add(toAlong);
        }
        if (fromAside * toAside < 0) {
            cuts.add(fromAlong + (toAlong - fromAlong) * fromAside / (fromAside - toAside));
        }
    }

    private void cutAtCircle(LevelShape circle) {
        double offset = aside(circle.centreX(), circle.centreY());
        double squared = circle.radius * circle.radius - offset * offset;
        if (squared > 0) {
            cuts.add(along(circle.centreX(), circle.centreY()) - Math.sqrt(squared));
            cuts.add(along(circle.centreX(), circle.centreY()) + Math.sqrt(squared));
        }
    }

    private double along(double x, double y) {
        return (x - startX) * unitX + (y - startY) * unitY;
    }

    private double aside(double x, double y) {
        return (y - startY) * unitX - (x - startX) * unitY;
    }

    private void addPiece(int handle, double from, double to, double toX, double toY) {
        double x = startX + (from + to) / 2 * unitX;
        double y = startY + (from + to) / 2 * unitY;
        if (isInCircle(x, y)) {
            return;
        }
        boolean left = !isInPolygon(x - tolerance * unitY, y + tolerance * unitX);
        boolean right = !isInPolygon(x + tolerance * unitY, y - tolerance * unitX);
        double fromX = startX + from * unitX;
        double fromY = startY + from * unitY;
        if (left) {
            outline.add(new Capsule(fromX, fromY, toX, toY, 0, handle, right, tolerance));
        } else if (right) {
            outline.add(new Capsule(toX, toY, fromX, fromY, 0, handle, false, tolerance));
        }
    }

    private void addCircle(LevelShape circle) {
        shapes.find(circle.left, circle.bottom, circle.right, circle.top, neighbours);
        tolerance = circle.tolerance;
        boolean exposed = isOpenTowards(circle, 1, 0);
        for (int n = 0; n < neighbours.size() && !exposed; n++) {
            LevelShape other = neighbours.get(n);
            exposed = other.isRound() ? emergesFromCircle(circle, other) : emergesFromEdges(circle, other);
        }
        if (exposed) {
            double x = circle.centreX();
            double y = circle.centreY();
            outline.add(new Capsule(x, y, x, y, circle.radius, circle.handle, true, tolerance));
        }
    }

    /** An exposed arc of a circle that is partly buried ends where something crosses it. */
    private boolean emergesFromEdges(LevelShape circle, LevelShape other) {
        other.edges.find(circle.left, circle.bottom, circle.right, circle.top, nearEdges);
        for (int i = 0; i < nearEdges.size(); i++) {
            select(other.edges.ends, nearEdges.get(i));
            if (isOpenAtChord(circle, unitY, -unitX, aside(circle.centreX(), circle.centreY()))) {
                return true;
            }
        }
        return false;
    }

    private boolean emergesFromCircle(LevelShape circle, LevelShape other) {
        double dx = other.centreX() - circle.centreX();
        double dy = other.centreY() - circle.centreY();
        double distance = Plane2D.length(dx, dy);
        double squares = distance * distance + circle.radius * circle.radius - other.radius * other.radius;
        return distance > 0 && isOpenAtChord(circle, dx / distance, dy / distance, squares / (2 * distance));
    }

    /** Probes both sides of both ends of the chord that lies at a distance from the centre along a normal. */
    private boolean isOpenAtChord(LevelShape circle, double normalX, double normalY, double distance) {
        if (Math.abs(distance) >= circle.radius) {
            return false;
        }
        double cos = distance / circle.radius;
        double step = PROBE_STEP * tolerance / circle.radius;
        for (int end = -1; end <= 1; end += 2) {
            double sin = end * Math.sqrt(1 - cos * cos);
            double x = normalX * cos - normalY * sin;
            double y = normalX * sin + normalY * cos;
            if (isOpenTowards(circle, x - step * y, y + step * x)
                    || isOpenTowards(circle, x + step * y, y - step * x)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOpenTowards(LevelShape circle, double outX, double outY) {
        double x = circle.centreX() + outX * (circle.radius + tolerance);
        double y = circle.centreY() + outY * (circle.radius + tolerance);
        return !isInCircle(x, y) && !isInPolygon(x, y);
    }

    private boolean isInPolygon(double x, double y) {
        for (int n = 0; n < neighbours.size(); n++) {
            if (neighbours.get(n).kind == ShapeKind.POLYGON && neighbours.get(n).contains(x, y)) {
                return true;
            }
        }
        return false;
    }

    private boolean isInCircle(double x, double y) {
        for (int n = 0; n < neighbours.size(); n++) {
            LevelShape other = neighbours.get(n);
            if (other.kind == ShapeKind.CIRCLE
                    && Plane2D.length(x - other.centreX(), y - other.centreY()) < other.radius - other.tolerance) {
                return true;
            }
        }
        return false;
    }
}
