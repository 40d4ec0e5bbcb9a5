package dev.steertune.simulator.internal.path;

import dev.steertune.simulator.internal.geometry.Capsule;
import dev.steertune.simulator.internal.geometry.DiscSweep;
import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs of corners that a shortest path can join, without trying every pair. From each corner it remembers
 * what has blocked the view in each direction, and passes over whole clusters in that shape's shadow.
 */
final class VisibilityEdges {
    private static final int DIRECTIONS = 128;

    /** Shadows are cast for a slightly thinner agent, so that no rounding can hide a corner that is in sight. */
    private static final double THINNER = 0.99;

    private final List<Obstacle> obstacles;
    private final PathCorner[] corners;
    private final NearbyShapes near;
    private final double radius;
    private final IntStream.Builder[] links;
    private final @Nullable Capsule[] blockers = new Capsule[DIRECTIONS];
    private final DiscSweep sweep = new DiscSweep();

    private VisibilityEdges(List<Obstacle> obstacles, PathCorner[] corners, NearbyShapes near, double radius) {
        this.obstacles = obstacles;
        this.corners = corners;
        this.near = near;
        this.radius = radius;
        links = Stream.generate(IntStream::builder).limit(corners.length).toArray(IntStream.Builder[]::new);
    }

    /** For each corner, the others that it is joined to, in ascending order. */
    static int[][] among(List<Obstacle> obstacles, PathCorner[] corners, NearbyShapes near, double radius) {
        VisibilityEdges lines = new VisibilityEdges(obstacles, corners, near, radius);
        CornerKdTree all =
                CornerKdTree.of(corners, IntStream.range(0, corners.length).toArray());
        for (int i = 0; i < corners.length; i++) {
            Arrays.fill(lines.blockers, null);
            lines.look(i, all);
        }
        return Arrays.stream(lines.links)
                .map(ends -> ends.build().sorted().toArray())
                .toArray(int[][]::new);
    }

    private void look(int from, CornerKdTree cluster) {
        if (cluster.last() <= from || isAside(corners[from], cluster) || isInShadow(corners[from], cluster)) {
            return;
        }
        for (int to : cluster.members()) {
            if (to > from && areJoined(corners[from], corners[to])) {
                links[from].add(to);
                links[to].add(from);
            }
        }
        for (int i = 0; i < cluster.halves().size(); i++) {
            look(from, cluster.halves().get(i));
        }
    }

    private boolean areJoined(PathCorner from, PathCorner to) {
        Point a = from.tight();
        Point b = to.tight();
        if (!from.isTangentTo(b.x() - a.x(), b.y() - a.y()) || !to.isTangentTo(b.x() - a.x(), b.y() - a.y())) {
            return false;
        }
        int direction = direction(from, b.x(), b.y());
        if (hides(blockers[direction], a, b.x(), b.y())) {
            return false;
        }
        if (near.isClear(a.x(), a.y(), b.x(), b.y(), radius)) {
            return true;
        }
        blockers[direction] = blocker(a, b.x(), b.y());
        return false;
    }

    /** The first shape on a way that was just found blocked, among those that the search ended with. */
    private @Nullable Capsule blocker(Point eye, double x, double y) {
        sweep.start(eye.x(), eye.y(), x - eye.x(), y - eye.y(), THINNER * radius);
        int first = -1;
        for (int shape = 0; shape < near.shapeCount(); shape++) {
            first = near.isHit(shape, sweep) ? shape : first;
        }
        if (first < 0) {
            return null;
        }
        if (obstacles.get(near.owner(first)) instanceof Obstacle.Circle circle) {
            Point at = circle.center();
            return new Capsule(at.x(), at.y(), at.x(), at.y(), circle.radius(), 0);
        }
        return near.capsule(first - (near.shapeCount() - near.capsuleCount()));
    }

    /** Whether the whole box is too far to one side of the corner's tangent. Each side is convex. */
    private static boolean isAside(PathCorner from, CornerKdTree box) {
        int side = from.sideOf(box.left(), box.bottom());
        return side != 0
                && side == from.sideOf(box.right(), box.top())
                && side == from.sideOf(box.left(), box.top())
                && side == from.sideOf(box.right(), box.bottom());
    }

    /** A capsule's shadow is convex too. */
    private boolean isInShadow(PathCorner from, CornerKdTree box) {
        Capsule blocker = blockers[direction(from, (box.left() + box.right()) / 2, (box.bottom() + box.top()) / 2)];
        Point eye = from.tight();
        return hides(blocker, eye, box.left(), box.bottom())
                && hides(blocker, eye, box.right(), box.top())
                && hides(blocker, eye, box.left(), box.top())
                && hides(blocker, eye, box.right(), box.bottom());
    }

    private boolean hides(@Nullable Capsule blocker, Point eye, double x, double y) {
        sweep.start(eye.x(), eye.y(), x - eye.x(), y - eye.y(), THINNER * radius);
        return blocker != null && sweep.hits(blocker);
    }

    /** Half of the directions fan out along the corner's tangent one way, and half the other. */
    private static int direction(PathCorner from, double x, double y) {
        double dx = x - from.tight().x();
        double dy = y - from.tight().y();
        double lean = dx * from.outX() + dy * from.outY();
        double along = dx * from.outY() - dy * from.outX();
        int fan = DIRECTIONS / 2;
        int blade = (int) (fan / 2.0 * (1 + lean / (Math.abs(along) * from.slant())));
        return Math.max(0, Math.min(fan - 1, blade)) + (along < 0 ? fan : 0);
    }
}
