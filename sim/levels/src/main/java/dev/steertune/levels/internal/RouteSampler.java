package dev.steertune.levels.internal;

import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.OutlineMerger;
import dev.steertune.levels.internal.model.SolidShapes;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.simulator.spi.path.ShortestPaths;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Chooses routes that the body can walk: the file's own, or those between named objects and then sampled ones. */
final class RouteSampler {
    private static final int TRIES_A_ROUTE = 30;
    private static final double SHORTEST_IN_TILES = 3;

    /** So that training and test do not both consist of one place, a marker is in this many routes or this share. */
    private static final int ROUTES_A_MARKER = 5;

    private static final double SHARE_OF_A_MARKER = 0.05;

    final List<PlannedRoute> found = new ArrayList<>();
    /** Where they came from, a phrase each. */
    final List<String> origins = new ArrayList<>();

    final List<String> warnings = new ArrayList<>();
    /** A sample of the playable area; empty if the file gives the routes. */
    final List<Point> playable = new ArrayList<>();

    private final LevelData level;
    private final ShortestPaths planner;
    private final Random random;
    private final int wanted;
    private final Set<List<Point>> tried = new HashSet<>();

    RouteSampler(LevelData level, ImportOptions options, double radius, int wanted) {
        ShortestPaths.excess(level.obstacles()).ifPresent(excess -> {
            throw SolidShapes.tooLarge(level.file(), excess);
        });
        this.level = level;
        this.planner = new ShortestPaths(level.obstacles(), radius);
        // Random's sequence is specified, so a seed gives the same routes on every JDK.
        this.random = new Random(Seeds.derive(options.seed(), "routes", 0));
        this.wanted = wanted;
        if (level.problems().isEmpty()) {
            choose(
                    options.starts().isEmpty()
                            ? level.markers(Marker.Role.START)
                            : options.starts().stream()
                                    .map(at -> new Marker(
                                            Marker.Role.START,
                                            "a --start",
                                            level.axes().convert(at),
                                            0))
                                    .toList());
        } else {
            takeProblems();
        }
    }

    /** Evenly through the file, since its problems are often sorted by length. */
    private void takeProblems() {
        List<LineSegment> problems = level.problems();
        int count = Math.min(wanted, problems.size());
        for (int i = 0; i < count; i++) {
            LineSegment problem = problems.get((int) ((long) i * problems.size() / count));
            plan(OutlineMerger.point(problem.p0), OutlineMerger.point(problem.p1), 0)
                    .ifPresent(found::add);
        }
        origins.add(found.size() + " of the file's " + problems.size() + " problems");
        if (found.size() < count) {
            warnings.add("left out " + (count - found.size()) + " problems that repeat, or are too tight for the body");
        }
    }

    /** Tuning overfits a few routes, so sampled ones from all over the playable area are added to the named ones. */
    private void choose(List<Marker> startMarkers) {
        List<Point> starts = free(startMarkers);
        List<Point> goals = free(level.markers(Marker.Role.GOAL));
        joinNamed(starts, goals);
        PlayableArea area = PlayableArea.find(level, planner, starts.isEmpty() ? goals : starts, random, warnings);
        List<Point> places = area.places();
        playable.addAll(places);
        int named = (int) Math.max(1, Math.min(Math.max(starts.size(), goals.size()), SHARE_OF_A_MARKER * wanted));
        if (found.isEmpty()) {
            sample(starts, places, named, area::holds, "from a named start");
        }
        if (found.isEmpty()) {
            sample(places, goals, named, area::holds, "to a named goal");
        }
        sample(places, places, wanted, area::holds, "sampled");
        sampleShort(places, area::holds);
        if (found.isEmpty()) {
            sample(places, places, wanted, route -> true, "sampled");
            if (!found.isEmpty()) {
                warnings.add("no route stays on the floor, so routes cross water or empty cells; look at the picture");
            }
        }
    }

    /** By diagonals, so that a limit on their number, or a half of them, still has every start and goal. */
    private void joinNamed(List<Point> starts, List<Point> goals) {
        double most = Math.max(ROUTES_A_MARKER, SHARE_OF_A_MARKER * wanted);
        Map<Point, Integer> uses = new HashMap<>();
        int pairs = 0;
        for (int shift = 0; shift < Math.min(goals.size(), TRIES_A_ROUTE * wanted); shift++) {
            for (int i = 0; i < starts.size() && found.size() < wanted && pairs < TRIES_A_ROUTE * wanted; i++) {
                List<Point> ends = List.of(starts.get(i), goals.get((i + shift) % goals.size()));
                if (ends.stream().allMatch(end -> uses.getOrDefault(end, 0) < most)) {
                    pairs++;
                    plan(ends.get(0), ends.get(1), level.tile() / 2).ifPresent(route -> {
                        found.add(route);
                        ends.forEach(end -> uses.merge(end, 1, Integer::sum));
                    });
                }
            }
        }
        if (found.size() < pairs) {
            warnings.add((pairs - found.size()) + " of " + pairs + " pairs of a named start and goal have no route;"
                    + " look at the picture, or give a smaller --radius");
        }
        if (!found.isEmpty()) {
            origins.add(found.size() + " between " + starts.size() + " named start" + (starts.size() == 1 ? "" : "s")
                    + " and " + goals.size() + " named goal" + (goals.size() == 1 ? "" : "s"));
        }
    }

    private void sample(List<Point> starts, List<Point> goals, int total, Predicate<PlannedRoute> good, String origin) {
        if (starts.isEmpty() || goals.isEmpty()) {
            return;
        }
        int before = found.size();
        Envelope area = new Envelope();
        playable.forEach(at -> area.expandToInclude(at.x(), at.y()));
        double shortest = Math.min(SHORTEST_IN_TILES * level.tile(), area.maxExtent() / 4);
        for (int i = 0; i < TRIES_A_ROUTE * total && found.size() < total; i++) {
            plan(starts.get(random.nextInt(starts.size())), goals.get(random.nextInt(goals.size())), shortest)
                    .filter(good)
                    .ifPresent(found::add);
        }
        if (found.size() > before) {
            origins.add((found.size() - before) + " " + origin);
        }
    }

    /** In a level of many closed rooms, two random places are seldom connected, but two near ones often are. */
    private void sampleShort(List<Point> places, Predicate<PlannedRoute> good) {
        int before = found.size();
        for (int i = 0; i < TRIES_A_ROUTE * wanted && found.size() < wanted && !places.isEmpty(); i++) {
            Point start = places.get(random.nextInt(places.size()));
            List<Point> near = places.stream()
                    .filter(at -> start.distanceTo(at) < SHORTEST_IN_TILES * level.tile())
                    .toList();
            plan(start, near.get(random.nextInt(near.size())), SHORTEST_IN_TILES * level.tile() / 2)
                    .filter(good)
                    .ifPresent(found::add);
        }
        if (found.size() > before) {
            origins.add((found.size() - before) + " short ones, as few long ones could be found");
        }
    }

    private Optional<PlannedRoute> plan(Point start, Point goal, double shortest) {
        return start.distanceTo(goal) > shortest && tried.add(List.of(start, goal))
                ? planner.path(start, goal).map(PlannedRoute::new)
                : Optional.empty();
    }

    private List<Point> free(List<Marker> markers) {
        List<Point> points = new ArrayList<>();
        for (Marker marker : markers) {
            Optional<Point> free = new PositionSampler(level, planner).near(marker.at());
            free.ifPresent(points::add);
            if (free.isEmpty()) {
                warnings.add("left out " + marker.name() + ", which lies in an obstacle or off the map");
            } else if (!free.get().equals(OutlineMerger.point(marker.at()))) {
                warnings.add("moved " + marker.name() + " by less than a tile, to where the body fits");
            }
        }
        return points;
    }
}
