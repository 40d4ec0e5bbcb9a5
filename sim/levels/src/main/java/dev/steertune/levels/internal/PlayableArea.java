package dev.steertune.levels.internal;

import dev.steertune.levels.internal.model.Floor;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.simulator.spi.path.ShortestPaths;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a game's agents can be: on the floor, and connected to a named start or in the likeliest region.
 *
 * @param places a random sample of it
 * @param walkable the surfaces that a route may cross
 */
record PlayableArea(LevelData level, List<Point> places, IntPredicate walkable) {
    /** Fewer connected tiles are decoration, as in a side view, where agents move through the empty cells. */
    private static final int ENOUGH_FLOOR = 40;

    private static final int PATCHES_TRIED = 40;
    private static final int PROBES_ACROSS = 20;
    private static final double LEAST_FLOOR_SHARE = 0.12;
    private static final int MOST_SEARCHES = 20;
    private static final double SMALL_SHARE = 0.1;
    private static final int CHECKS_A_TILE = 4;
    private static final int MOST_CHECKS_A_LEG = 2000;

    /** The anchors are places where agents are known to be, and may be empty. */
    static PlayableArea find(
            LevelData level, ShortestPaths planner, List<Point> anchors, Random random, List<String> warnings) {
        PositionSampler sampler = new PositionSampler(level, planner);
        Envelope all = level.extent().getEnvelopeInternal();
        boolean given = level.floor().isGiven();
        IntPredicate drawn = surface -> surface >= Floor.PLAIN;
        IntPredicate dry = given ? drawn : surface -> surface != Floor.HAZARD;
        // The drawn floor; or else all but the water; or else everything, as for a game of ships.
        if (given || isOn(level, anchors, drawn)) {
            List<Point> floor = sampler.onFloor(random, drawn, all);
            List<String> doubts = new ArrayList<>();
            List<Point> places =
                    floor.size() < ENOUGH_FLOOR ? List.of() : connected(level, planner, anchors, floor, drawn, doubts);
            if (!places.isEmpty()
                    && (level.floor().source() != Floor.Source.DRAWN || isRealFloor(level, planner, places))) {
                warnings.addAll(doubts);
                return new PlayableArea(
                        level, resampled(planner, places, floor, box -> sampler.onFloor(random, drawn, box)), drawn);
            }
        }
        List<Point> land = given || isOn(level, anchors, dry) ? sampler.anywhere(random, dry, all) : List.of();
        IntPredicate walkable = land.size() < ENOUGH_FLOOR ? surface -> true : dry;
        List<Point> places = land.size() < ENOUGH_FLOOR ? sampler.anywhere(random, walkable, all) : land;
        List<Point> kept = connected(level, planner, anchors, places, walkable, warnings);
        return new PlayableArea(
                level, resampled(planner, kept, places, box -> sampler.anywhere(random, walkable, box)), walkable);
    }

    private static boolean isOn(LevelData level, List<Point> anchors, IntPredicate surfaces) {
        return anchors.isEmpty() || anchors.stream().anyMatch(at -> surfaces.test(surface(level, at)));
    }

    private static List<Point> connected(
            LevelData level,
            ShortestPaths planner,
            List<Point> anchors,
            List<Point> places,
            IntPredicate walkable,
            List<String> warnings) {
        List<Point> reached =
                places.stream().filter(reachableFrom(planner, anchors)).toList();
        if (reached.isEmpty()) {
            if (!anchors.isEmpty()) {
                warnings.add("no route leads from a named start or to a named goal; they may be walled in");
            }
            return level.floor().isGiven()
                    ? places
                    : PlayableRegionHeuristic.choose(level, planner, places, walkable, warnings);
        } else if (reached.size() < SMALL_SHARE * places.size()) {
            warnings.add("the named places reach only a small part of the level; look at the picture, and give a"
                    + " smaller --radius or --start X,Y if they are walled in");
        }
        return reached;
    }

    /** Whether all of the route is on a surface that agents walk on. */
    boolean holds(PlannedRoute route) {
        for (int i = 1; i < route.path().size(); i++) {
            Point from = route.path().get(i - 1);
            Point to = route.path().get(i);
            int checks = (int) Math.min(MOST_CHECKS_A_LEG, 1 + CHECKS_A_TILE * from.distanceTo(to) / level.tile());
            for (int check = 0; check < checks; check++) {
                double share = (check + 0.5) / checks;
                Point at = new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
                if (!walkable.test(surface(level, at))) {
                    return false;
                }
            }
        }
        return true;
    }

    static int surface(LevelData level, Point at) {
        return level.floor().surface().applyAsInt(new Coordinate(at.x(), at.y()));
    }

    /** If most of a full sample was cut off, samples again round the rest, so that routes have many different ends. */
    private static List<Point> resampled(
            ShortestPaths planner, List<Point> kept, List<Point> sample, Function<Envelope, List<Point>> sampleIn) {
        if (sample.size() < PositionSampler.POOL || kept.size() > sample.size() / 2) {
            return kept;
        }
        Envelope box = new Envelope();
        kept.forEach(at -> box.expandToInclude(at.x(), at.y()));
        box.expandBy(box.maxExtent() / 10);
        return Stream.concat(kept.stream(), sampleIn.apply(box).stream().filter(reachableFrom(planner, kept)))
                .distinct()
                .toList();
    }

    /** Decoration lies in small patches, or fills little of the space between the obstacles. */
    private static boolean isRealFloor(LevelData level, ShortestPaths planner, List<Point> places) {
        List<Point> tried = IntStream.range(0, PATCHES_TRIED)
                .mapToObj(i -> places.get(i * places.size() / PATCHES_TRIED))
                .toList();
        Predicate<Point> reachable = reachableFrom(planner, tried);
        Envelope box = level.solidBounds();
        int open = 0;
        int drawn = 0;
        for (int x = 0; x < PROBES_ACROSS; x++) {
            for (int y = 0; y < PROBES_ACROSS; y++) {
                Point at = new Point(
                        box.getMinX() + (x + 0.5) * box.getWidth() / PROBES_ACROSS,
                        box.getMinY() + (y + 0.5) * box.getHeight() / PROBES_ACROSS);
                if (reachable.test(at)) {
                    open++;
                    drawn += surface(level, at) == Floor.VOID ? 0 : 1;
                }
            }
        }
        return drawn >= LEAST_FLOOR_SHARE * open
                && tried.stream()
                                .filter(at -> isLargePatch(level, at, reachable))
                                .count()
                        > PATCHES_TRIED / 2;
    }

    /** A flood fill over the floor in steps of a tile. */
    private static boolean isLargePatch(LevelData level, Point from, Predicate<Point> reachable) {
        Set<List<Integer>> seen = new HashSet<>();
        Deque<List<Integer>> open = new ArrayDeque<>(List.of(List.of(0, 0)));
        int size = 0;
        while (!open.isEmpty() && size < ENOUGH_FLOOR) {
            List<Integer> cell = open.poll();
            int x = cell.get(0);
            int y = cell.get(1);
            Point at = new Point(from.x() + x * level.tile(), from.y() + y * level.tile());
            if (seen.add(cell) && surface(level, at) >= Floor.PLAIN && reachable.test(at)) {
                size++;
                for (int next = 0; next < 9; next++) {
                    open.add(List.of(x + next % 3 - 1, y + next / 3 - 1));
                }
            }
        }
        return size == ENOUGH_FLOOR;
    }

    private static Predicate<Point> reachableFrom(ShortestPaths planner, List<Point> anchors) {
        List<Predicate<Point>> searches = new ArrayList<>();
        Predicate<Point> isReached = at -> searches.stream().anyMatch(search -> search.test(at));
        for (Point anchor : anchors) {
            if (searches.size() < MOST_SEARCHES && !isReached.test(anchor)) {
                searches.add(planner.reachableFrom(List.of(anchor)));
            }
        }
        return at -> planner.isFree(at) && isReached.test(at);
    }
}
