package dev.steertune.steering.internal.navigation;

import dev.steertune.steering.internal.geometry.Capsule;
import dev.steertune.steering.internal.geometry.Plane2D;
import dev.steertune.steering.internal.geometry.SortedNumbers;
import java.util.List;

/** The stretches of a segment on which a disc fits, as distances from the segment's start. */
final class FreeIntervals {
    // Sorted apart, the starts and ends of the blocked stretches still show the gaps between them.
    private final SortedNumbers starts = new SortedNumbers();
    private final SortedNumbers ends = new SortedNumbers();
    private final SortedNumbers free = new SortedNumbers();

    // The stretch that the current capsule blocks.
    private double enter;
    private double leave;

    // The stretch that its straight part blocks.
    private double low;
    private double high;

    /** Takes the segment as a start, a unit vector and a length. */
    void find(List<Capsule> capsules, double x, double y, double unitX, double unitY, double length, double radius) {
        starts.clear();
        ends.clear();
        for (int i = 0; i < capsules.size(); i++) {
            Capsule capsule = capsules.get(i);
            double fromAlong = (capsule.fromX - x) * unitX + (capsule.fromY - y) * unitY;
            double fromAside = (capsule.fromY - y) * unitX - (capsule.fromX - x) * unitY;
            double toAlong = (capsule.toX - x) * unitX + (capsule.toY - y) * unitY;
            double toAside = (capsule.toY - y) * unitX - (capsule.toX - x) * unitY;
            double reach = radius + capsule.radius;
            if ((fromAside < reach || toAside < reach) && (fromAside > -reach || toAside > -reach)) {
                enter = Double.POSITIVE_INFINITY;
                leave = Double.NEGATIVE_INFINITY;
                blockByDisc(fromAlong, fromAside, reach);
                if (!capsule.isCircle()) {
                    blockByDisc(toAlong, toAside, reach);
                    blockByBand(fromAlong, fromAside, toAlong - fromAlong, toAside - fromAside, reach);
                }
                if (enter < leave && enter < length && leave > 0) {
                    starts.add(enter);
                    ends.add(leave);
                }
            }
        }
        free.clear();
        for (int i = 0; i <= starts.size(); i++) {
            double from = i == 0 ? 0 : ends.get(i - 1);
            double to = i == starts.size() ? length : starts.get(i);
            if (from <= to) {
                free.add(from);
                free.add(to);
            }
        }
    }

    int count() {
        return free.size() / 2;
    }

    double from(int i) {
        return free.get(2 * i);
    }

    double to(int i) {
        return free.get(2 * i + 1);
    }

    private void blockByDisc(double along, double aside, double reach) {
        if (Math.abs(aside) < reach) {
            double half = Math.sqrt(reach * reach - aside * aside);
            enter = Math.min(enter, along - half);
            leave = Math.max(leave, along + half);
        }
    }

    private void blockByBand(double along, double aside, double edgeAlong, double edgeAside, double reach) {
        double length = Plane2D.length(edgeAlong, edgeAside);
        low = Double.NEGATIVE_INFINITY;
        high = Double.POSITIVE_INFINITY;
        clip(edgeAlong, -aside * edgeAside, 0, length * length);
        clip(edgeAside, aside * edgeAlong, -reach * length, reach * length);
        if (low < high) {
            enter = Math.min(enter, along + low);
            leave = Math.max(leave, along + high);
        }
    }

    /** Narrows the stretch to the t for which slope t + offset is between two limits. */
    private void clip(double slope, double offset, double least, double most) {
        if (slope != 0) {
            low = Math.max(low, ((slope > 0 ? least : most) - offset) / slope);
            high = Math.min(high, ((slope > 0 ? most : least) - offset) / slope);
        } else if (offset < least || offset > most) {
            high = Double.NEGATIVE_INFINITY;
        }
    }
}
