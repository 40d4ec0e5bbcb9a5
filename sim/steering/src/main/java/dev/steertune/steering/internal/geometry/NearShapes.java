package dev.steertune.steering.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The circles and edges near a point, for one thread. It searches a little wider than it is asked to, so that an
 * agent's next few steps are served from the same short list.
 */
public final class NearShapes {
    /** How far ahead of a moving point the search is centred, as a share of the slack. */
    private static final double LEAD = 0.8;

    private final LevelGeometry geometry;
    private final double slack;
    private final List<Capsule> circles = new ArrayList<>();
    private final List<Capsule> edges = new ArrayList<>();
    private double[] circleX = new double[0];
    private double[] circleY = new double[0];
    private double[] circleRadius = new double[0];
    private double centreX;
    private double centreY;
    private double covered = -1;
    private int version;

    /** Takes the distance by which to search wider: a few steps for one agent, and none for many in turn. */
    public NearShapes(LevelGeometry geometry, double slack) {
        this.geometry = geometry;
        this.slack = slack;
    }

    /** Makes this hold at least everything whose surface is within reach of a point. */
    public void cover(double x, double y, double reach) {
        coverAhead(x, y, reach, 0, 0);
    }

    /** The same for a point that moves along a unit vector. Searching ahead makes the list last twice as long. */
    public void coverAhead(double x, double y, double reach, double aheadX, double aheadY) {
        double spare = covered - reach;
        double dx = x - centreX;
        double dy = y - centreY;
        if (spare >= 0 && dx * dx + dy * dy <= spare * spare && version == geometry.version()) {
            return;
        }
        centreX = x + LEAD * slack * aheadX;
        centreY = y + LEAD * slack * aheadY;
        covered = reach + slack;
        version = geometry.version();
        circles.clear();
        edges.clear();
        geometry.findNear(centreX, centreY, covered, this);
    }

    public int circleCount() {
        return circles.size();
    }

    public Capsule circle(int i) {
        return circles.get(i);
    }

    public double[] circleX() {
        return circleX;
    }

    public double[] circleY() {
        return circleY;
    }

    public double[] circleRadius() {
        return circleRadius;
    }

    public int edgeCount() {
        return edges.size();
    }

    public Capsule edge(int i) {
        return edges.get(i);
    }

    /** Circles and edges alike; the circles come first. */
    public int count() {
        return circles.size() + edges.size();
    }

    public Capsule get(int i) {
        return i < circles.size() ? circles.get(i) : edges.get(i - circles.size());
    }

    /** The distance from a point to the nearest surface, or the cap if that is less. */
    public double leastGap(double x, double y, double cap) {
        cover(x, y, cap);
        double least = cap;
        for (int i = 0; i < count(); i++) {
            double gap = get(i).gap(x, y);
            least = gap < least ? gap : least;
        }
        return least;
    }

    /** Finds the first hit of a sweep that has been started, and whose whole move is covered. */
    public boolean cast(DiscSweep sweep) {
        boolean hit = false;
        for (int i = 0; i < circles.size(); i++) {
            if (sweep.mayReach(circleX[i], circleY[i], circleRadius[i])) {
                hit = sweep.hits(circles.get(i)) || hit;
            }
        }
        for (int i = 0; i < edges.size(); i++) {
            hit = sweep.hits(edges.get(i)) || hit;
        }
        return hit;
    }

    void add(Capsule capsule) {
        if (!capsule.isCircle()) {
            edges.add(capsule);
            return;
        }
        int at = circles.size();
        if (at == circleX.length) {
            int capacity = Math.max(16, 2 * at);
            circleX = Arrays.copyOf(circleX, capacity);
            circleY = Arrays.copyOf(circleY, capacity);
            circleRadius = Arrays.copyOf(circleRadius, capacity);
        }
        circleX[at] = capsule.fromX;
        circleY[at] = capsule.fromY;
        circleRadius[at] = capsule.radius;
        circles.add(capsule);
    }
}
