package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.steering.crowd.Mover;
import java.util.Arrays;
import java.util.List;

/** Estimates the least distance that visits some targets: the length of their minimum spanning tree at the start. */
final class TourLengthLowerBound {
    /** Any subset still gives a lower bound on a tour, and the work grows with its square. */
    private static final int MOST_TARGETS = 200;

    private final double length;
    private int seekers;

    TourLengthLowerBound(List<Mover> targets) {
        length = spanningTreeLength(targets.subList(0, Math.min(MOST_TARGETS, targets.size())));
    }

    void addSeeker() {
        seekers++;
    }

    double perSeeker() {
        return length / seekers;
    }

    /** Prim's algorithm. The targets that are not yet in the tree are the first {@code left} of the array. */
    private static double spanningTreeLength(List<Mover> targets) {
        Mover[] rest = targets.toArray(new Mover[0]);
        double[] toTree = new double[rest.length];
        Arrays.fill(toTree, Double.POSITIVE_INFINITY);
        double sum = 0;
        int next = 0;
        for (int left = rest.length - 1; left > 0; left--) {
            Mover joined = rest[next];
            rest[next] = rest[left];
            toTree[next] = toTree[left];
            next = 0;
            for (int i = 0; i < left; i++) {
                toTree[i] = Math.min(toTree[i], Segments.length(rest[i].x() - joined.x(), rest[i].y() - joined.y()));
                next = toTree[i] < toTree[next] ? i : next;
            }
            sum += toTree[next];
        }
        return sum;
    }
}
