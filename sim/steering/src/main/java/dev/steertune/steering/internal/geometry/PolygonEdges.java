package dev.steertune.steering.internal.geometry;

/** A shape's edges, listed by horizontal bands so that a polygon of thousands is searched without visiting them all. */
final class PolygonEdges {
    private static final int EDGES_PER_BAND = 8;

    /** From x, from y, to x and to y of each edge. Repeated points make none. */
    final double[] ends;

    private final int[] ringOf;
    private final double bottom;
    private final double bandsPerUnit;
    private final int bands;
    private final int[] firstListing;
    private final int[] listed;
    private int count;

    PolygonEdges(double[][] rings, boolean closed, double bottom, double top) {
        this.bottom = bottom;
        int points = 0;
        for (double[] ring : rings) {
            points += ring.length / 2;
        }
        ends = new double[4 * points];
        ringOf = new int[points];
        for (int r = 0; r < rings.length; r++) {
            addRing(rings[r], r, closed);
        }
        // Bands about as tall as the mean edge, so that an edge is listed about twice.
        double rise = 0;
        for (int i = 0; i < count; i++) {
            rise += Math.abs(ends[4 * i + 3] - ends[4 * i + 1]);
        }
        bands = rise > 0 ? 1 + (int) Math.min((double) count / EDGES_PER_BAND, 2 * count * (top - bottom) / rise) : 1;
        bandsPerUnit = rise > 0 ? bands / (top - bottom) : 0;
        firstListing = new int[bands + 1];
        listed = list();
    }

    private void addRing(double[] ring, int index, boolean closed) {
        for (int i = 0; i < (closed ? ring.length : ring.length - 2); i += 2) {
            int next = (i + 2) % ring.length;
            if (ring[i] != ring[next] || ring[i + 1] != ring[next + 1]) {
                // Ends in a fixed order, so that both windings round alike.
                boolean ordered = Plane2D.precedes(ring[i], ring[i + 1], ring[next], ring[next + 1]);
                System.arraycopy(ring, ordered ? i : next, ends, 4 * count, 2);
                System.arraycopy(ring, ordered ? next : i, ends, 4 * count + 2, 2);
                ringOf[count] = index;
                count++;
            }
        }
    }

    /** A counting sort, which keeps each band's edges in the order of their rings. */
    private int[] list() {
        for (int i = 0; i < count; i++) {
            for (int b = band(low(i)); b <= band(high(i)); b++) {
                firstListing[b]++;
            }
        }
        for (int b = 1; b <= bands; b++) {
            firstListing[b] += firstListing[b - 1];
        }
        int[] sorted = new int[firstListing[bands]];
        for (int i = count - 1; i >= 0; i--) {
            for (int b = band(low(i)); b <= band(high(i)); b++) {
                firstListing[b]--;
                sorted[firstListing[b]] = i;
            }
        }
        return sorted;
    }

    int count() {
        return count;
    }

    double meanLength() {
        double sum = 0;
        for (int at = 0; at < 4 * count; at += 4) {
            sum += Plane2D.length(ends[at + 2] - ends[at], ends[at + 3] - ends[at + 1]);
        }
        return sum / count;
    }

    /** Replaces a list by the edges whose bounding boxes touch a box. */
    void find(double minX, double minY, double maxX, double maxY, IntList found) {
        found.clear();
        int lowest = band(minY);
        int highest = band(maxY);
        for (int b = lowest; b <= highest; b++) {
            for (int at = firstListing[b]; at < firstListing[b + 1]; at++) {
                int i = listed[at];
                boolean touches = ends[4 * i] <= maxX && ends[4 * i + 2] >= minX && low(i) <= maxY && high(i) >= minY;
                if (touches && (b == lowest || b == band(low(i)))) {
                    found.add(i);
                }
            }
        }
    }

    /** Whether a point is inside the first ring and outside all the others, by the edges that a ray along x crosses. */
    boolean enclose(double x, double y) {
        int b = band(y);
        int ring = 0;
        boolean odd = false;
        for (int at = firstListing[b]; at < firstListing[b + 1]; at++) {
            int i = listed[at];
            if (ringOf[i] != ring) {
                if (odd != (ring == 0)) {
                    return false;
                }
                ring = ringOf[i];
                odd = false;
            }
            double fromY = ends[4 * i + 1];
            double toY = ends[4 * i + 3];
            if ((fromY > y) != (toY > y)
                    && x - ends[4 * i] < (ends[4 * i + 2] - ends[4 * i]) * (y - fromY) / (toY - fromY)) {
                odd = !odd;
            }
        }
        return odd == (ring == 0);
    }

    private int band(double y) {
        return (int) Math.max(0, Math.min(bands - 1, (y - bottom) * bandsPerUnit));
    }

    private double low(int i) {
        return Math.min(ends[4 * i + 1], ends[4 * i + 3]);
    }

    private double high(int i) {
        return Math.max(ends[4 * i + 1], ends[4 * i + 3]);
    }
}
