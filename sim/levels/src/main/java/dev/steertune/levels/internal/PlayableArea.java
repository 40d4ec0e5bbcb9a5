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
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a game's agents can be: on the floor, and connected to a named start or in the likeliest region.
 *
 * @param places a random sample of it
 * @param walkable the surfaces that a route may cross
 */
record PlayableArea(LevelData level, List<Point> places, IntPredicate walkable) {
    /** Fewer connected tiles are decoration, as in a side view, where agents move through the empty cells. */
    private static final int ENOUGH_FLOOR = 40;

    private static final int MOST_SEARCHES = 20;
    private static final double SMALL_SHARE = 0.1;
    private static final int CHECKS_A_TILE = 4;
    private static final int MOST_CHECKS_A_LEG = 2000;

    /** The anchors are places where agents are known to be, and may be empty. */
    static PlayableArea find(
            LevelData level, ShortestPaths planner, List<Point> anchors, Random random, List<String> warnings) {
        PlayableArea floor = floor(level, planner, anchors, random);
        List<Point> reached = reached(planner, anchors, floor.places);
        if (!reached.isEmpty() && reached.size() < SMALL_SHARE * floor.places.size()) {
            warnings.add("the named places reach only a small part of the level; look at the picture, and give a"
                    + " smaller --radius or --start X,Y if they are walled in");
        } else if (reached.isEmpty()) {
            if (!anchors.isEmpty()) {
                warnings.add("no route leads from a named start or to a named goal; they may be walled in");
            }
            reached =
                    level.floor().certain() ? floor.places : RegionGuess.choose(level, planner, floor.places, warnings);
        }
        return new PlayableArea(level, reached, floor.walkable);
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

    /** The drawn floor; or else all but the water; or else everything, as for a game of ships. */
    private static PlayableArea floor(LevelData level, ShortestPaths planner, List<Point> anchors, Random random) {
        PositionSampler sampler = new PositionSampler(level, planner);
        boolean certain = level.floor().certain();
        Predicate<IntPredicate> holdsAnchor = surfaces ->
                certain || anchors.isEmpty() || anchors.stream().anyMatch(at -> surfaces.test(surface(level, at)));
        IntPredicate drawn = surface -> surface >= Floor.PLAIN;
        if (holdsAnchor.test(drawn)) {
            List<Point> places = sampler.onFloor(random, drawn);
            if (places.size() >= ENOUGH_FLOOR
                    && (certain
                            || places.stream().limit(MOST_SEARCHES).anyMatch(at -> isLargePatch(level, planner, at)))) {
                return new PlayableArea(level, places, drawn);
            }
        }
        IntPredicate dry = certain ? drawn : surface -> surface != Floor.HAZARD;
        List<Point> places = holdsAnchor.test(dry) ? sampler.anywhere(random, dry) : List.of();
        return places.size() >= ENOUGH_FLOOR
                ? new PlayableArea(level, places, dry)
                : new PlayableArea(level, sampler.anywhere(random, surface -> true), surface -> true);
    }

    /** A flood fill over the floor in steps of a tile. */
    private static boolean isLargePatch(LevelData level, ShortestPaths planner, Point from) {
        Set<List<Integer>> seen = new HashSet<>();
        Deque<List<Integer>> open = new ArrayDeque<>(List.of(List.of(0, 0)));
        int size = 0;
        while (!open.isEmpty() && size < ENOUGH_FLOOR) {
            List<Integer> cell = open.poll();
            int x = cell.get(0);
            int y = cell.get(1);
            Point at = new Point(from.x() + x * level.tile(), from.y() + y * level.tile());
            if (seen.add(cell) && surface(level, at) >= Floor.PLAIN && planner.isFree(at)) {
                size++;
                for (int next = 0; next < 9; next++) {
                    open.add(List.of(x + next % 3 - 1, y + next / 3 - 1));
                }
            }
        }
        return size == ENOUGH_FLOOR;
    }

    private static List<Point> reached(ShortestPaths planner, List<Point> anchors, List<Point> places) {
        List<Predicate<Point>> searches = new ArrayList<>();
        Predicate<Point> isReached = at -> searches.stream().anyMatch(search -> search.test(at));
        for (Point anchor : anchors) {
            if (searches.size() < MOST_SEARCHES && !isReached.test(anchor)) {
                searches.add(planner.reachableFrom(List.of(anchor)));
            }
        }
        return places.stream().filter(isReached).toList();
    }
}
