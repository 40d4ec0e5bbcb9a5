package dev.steertune.steering.internal.geometry;

/** A circle, wall or polygon as the game gave it, at one place. Moving it makes another. */
public final class LevelShape {
    /** Cracks narrower than this share of a shape's size are seams, such as those that rounding to floats leaves. */
    private static final double SEAM = 1e-4;

    /** A little more than the relative error of a double. */
    private static final double ROUNDING = 1e-14;

    public final int handle;
    public final ShapeKind kind;
    public final double radius;

    /** As x, y, x, y and so on: a circle's centre, a wall's ends, or a polygon's outline and then its holes. */
    public final double[][] rings;

    final PolygonEdges edges;

    /** The distance within which its points count as the same. */
    final double tolerance;

    // The bounding box, widened by the tolerance.
    final double left;
    final double bottom;
    final double right;
    final double top;

    public LevelShape(int handle, ShapeKind kind, double[][] rings, double radius) {
        this.handle = handle;
        this.kind = kind;
        this.rings = rings;
        this.radius = radius;
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (double[] ring : rings) {
            for (int i = 0; i < ring.length; i += 2) {
                minX = Math.min(minX, ring[i]);
                maxX = Math.max(maxX, ring[i]);
                minY = Math.min(minY, ring[i + 1]);
                maxY = Math.max(maxY, ring[i + 1]);
            }
        }
        edges = new PolygonEdges(rings, kind == ShapeKind.POLYGON, minY, maxY);
        double size = edges.count() == 0 ? radius : edges.meanLength();
        if (kind == ShapeKind.POLYGON && maxX > minX && maxY > minY) {
            size = Math.min(size, Math.min(maxX - minX, maxY - minY));
        }
        tolerance = Math.max(SEAM * size, ROUNDING * (Math.abs(minX) + Math.abs(minY)));
        left = minX - radius - 2 * tolerance;
        bottom = minY - radius - 2 * tolerance;
        right = maxX + radius + 2 * tolerance;
        top = maxY + radius + 2 * tolerance;
    }

    /** This shape turned about the origin by the angle with this cosine and sine, and then shifted. */
    public LevelShape transformed(double x, double y, double cos, double sin) {
        double[][] moved = new double[rings.length][];
        for (int r = 0; r < rings.length; r++) {
            double[] ring = rings[r];
            moved[r] = new double[ring.length];
            for (int i = 0; i < ring.length; i += 2) {
                moved[r][i] = x + (ring[i] * cos - ring[i + 1] * sin);
                moved[r][i + 1] = y + (ring[i] * sin + ring[i + 1] * cos);
            }
        }
        return new LevelShape(handle, kind, moved, radius);
    }

    /** Whether it is a circle, or has shrunk to a point. */
    boolean isRound() {
        return edges.count() == 0;
    }

    double centreX() {
        return rings[0][0];
    }

    double centreY() {
        return rings[0][1];
    }

    boolean contains(double x, double y) {
        if (x < left || x > right || y < bottom || y > top) {
            return false;
        }
        return kind == ShapeKind.POLYGON ? edges.enclose(x, y) : Plane2D.length(x - centreX(), y - centreY()) < radius;
    }

    boolean hasSamePoints(LevelShape other) {
        for (int r = 0; r < rings.length; r++) {
            for (int i = 0; i < rings[r].length; i++) {
                if (rings[r][i] != other.rings[r][i]) {
                    return false;
                }
            }
        }
        return true;
    }
}
