package dev.steertune.levels.internal;

import dev.steertune.levels.internal.model.Floor;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.OutlineMerger;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.path.ShortestPaths;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Guesses which of a level's separate regions are played in, when no start is named. Objects are the best sign. Without
 * them, the sea or the void is plain and lies round the rim, and the playable region is varied and enclosed.
 */
final class PlayableRegionHeuristic {
    private static final int MOST_REGIONS = 20;
    private static final int MOST_OBJECTS = 200;
    private static final int RIM_PROBES = 40;
    private static final double POCKET_SHARE = 0.02;
    private static final double SHARE_WORTH_A_WARNING = 0.1;

    /** The score of an outer region is multiplied by one of these. */
    private static final double OUTSIDE_THE_WALLS = 0.1;

    private static final double AMONG_THE_WALLS = 0.5;
    /** The variety that even a plain region is given, so that its size still counts. */
    private static final double LEAST_VARIETY = 0.1;

    /**
     * @param outer whether it runs along most of the level's rim
     * @param surface the most common one
     * @param variety the share of the other surfaces
     */
    private record Region(List<Point> places, boolean outer, long objects, int surface, double variety) {}

    private PlayableRegionHeuristic() {}

    /** The places that lie in the chosen regions. */
    static List<Point> choose(
            LevelData level, ShortestPaths planner, List<Point> places, IntPredicate walkable, List<String> warnings) {
        List<Region> regions = regions(level, planner, places, walkable);
        if (regions.isEmpty()) {
            return places;
        }
        Envelope enclosed = new Envelope();
        regions.stream()
                .filter(region -> !region.outer)
                .forEach(region -> region.places.forEach(at -> enclosed.expandToInclude(at.x(), at.y())));
        enclosed.expandBy(level.tile());
        double outerFactor =
                enclosed.getArea() > level.solidBounds().getArea() / 2 ? OUTSIDE_THE_WALLS : AMONG_THE_WALLS;
        Region best = Collections.max(
                regions,
                Comparator.comparingLong(Region::objects)
                        .thenComparingDouble(
                                it -> it.places.size() * (LEAST_VARIETY + it.variety) * (it.outer ? outerFactor : 1)));
        List<Point> chosen = regions.stream()
                .filter(region -> region.equals(best) || isLike(best, region))
                .flatMap(region -> region.places.stream())
                .toList();
        if (chosen.size() < (1 - SHARE_WORTH_A_WARNING) * places.size()) {
            Point at = best.places.get(0);
            Point shown = OutlineMerger.point(level.axes().convert(new Coordinate(at.x(), at.y())));
            warnings.add("no start is named, so routes keep to the area at " + Json.digits(shown.x()) + ","
                    + Json.digits(shown.y())
                    + "; what is cut off from it may be sea or void. If that is wrong, give --start X,Y");
        }
        return chosen;
    }

    /** A room behind a closed door, or another island. */
    private static boolean isLike(Region best, Region other) {
        return !other.outer
                && (other.objects > 0 || (!best.outer && other.surface > Floor.PLAIN && other.surface == best.surface));
    }

    /** The places are in random order, so the large regions are found first. */
    private static List<Region> regions(
            LevelData level, ShortestPaths planner, List<Point> places, IntPredicate walkable) {
        PositionSampler sampler = new PositionSampler(level, planner);
        List<Point> objects = level.floor().objects().stream()
                .limit(MOST_OBJECTS)
                .map(OutlineMerger::point)
                .filter(planner::isFree)
                .toList();
        LengthIndexedLine rim = new LengthIndexedLine(level.extent().getExteriorRing());
        List<Point> probes = IntStream.range(0, RIM_PROBES)
                .mapToObj(i -> rim.extractPoint(rim.getEndIndex() * (i + 0.5) / RIM_PROBES))
                .flatMap(at -> sampler.near(at).stream())
                .filter(at -> walkable.test(PlayableArea.surface(level, at)))
                .toList();
        List<Region> regions = new ArrayList<>();
        List<Point> left = new ArrayList<>(places);
        for (int i = 0; i < MOST_REGIONS && left.size() > POCKET_SHARE * places.size(); i++) {
            Point first = left.get(0);
            Predicate<Point> reached = planner.reachableFrom(List.of(first)).or(first::equals);
            List<Point> inside = left.stream().filter(reached).toList();
            left.removeAll(Set.copyOf(inside));
            if (inside.size() > POCKET_SHARE * places.size()) {
                Map<Integer, Integer> surfaces = new TreeMap<>();
                inside.forEach(at -> surfaces.merge(PlayableArea.surface(level, at), 1, Integer::sum));
                Map.Entry<Integer, Integer> usual = Collections.max(surfaces.entrySet(), Map.Entry.comparingByValue());
                regions.add(new Region(
                        inside,
                        probes.stream().filter(reached).count() > 0.6 * RIM_PROBES,
                        objects.stream().filter(reached).count(),
                        usual.getKey(),
                        1 - (double) usual.getValue() / inside.size()));
            }
        }
        return regions;
    }
}
