package dev.steertune.levels.internal;

import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.OutlineMerger;
import dev.steertune.levels.internal.model.SolidShapes;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.simulator.spi.path.ShortestPaths;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.LineSegment;

/** Chooses routes that the body can walk: the file's own, or those between named objects and then sampled ones. */
final class RouteSampler {
    private static final int TRIES_A_ROUTE = 30;
    private static final int STARTS_ASKED = 20;

    private static final double SHORTEST_IN_TILES = 3;

    final List<PlannedRoute> found = new ArrayList<>();
    /** Where they came from, a phrase each. */
    final List<String> origins = new ArrayList<>();

    final List<String> warnings = new ArrayList<>();

    private final LevelData level;
    private final ShortestPaths planner;
    private final PositionSampler places;
    private final Random random;
    private final int wanted;
    private final Set<List<Point>> tried = new HashSet<>();

    RouteSampler(LevelData level, ImportOptions options, double radius, int wanted) {
        this.level = level;
        this.planner = planner(level, radius);
        this.places = new PositionSampler(level, planner);
        // Random's sequence is specified, so a seed gives the same routes on every JDK.
        this.random = new Random(Seeds.derive(options.seed(), "routes", 0));
        this.wanted = wanted;
        if (level.problems().isEmpty()) {
            choose();
        } else {
            takeProblems();
        }
        if (found.isEmpty()) {
            throw new InputException(level.file() + ": the body finds no route between the obstacles, which are "
                    + String.join("; ", level.sources())
                    + ". Give a smaller --radius, or choose other layers with --collision or --ignore");
        }
        if (options.routes().isPresent() && found.size() < wanted) {
            warnings.add("found only " + found.size() + " of the " + wanted + " routes asked for");
        }
    }

    private static ShortestPaths planner(LevelData level, double radius) {
        ShortestPaths.excess(level.obstacles()).ifPresent(excess -> {
            throw SolidShapes.tooLarge(level.file(), excess);
        });
        return new ShortestPaths(level.obstacles(), radius);
    }

    /** Evenly through the file, since its problems are often sorted by length. */
    private void takeProblems() {
        List<LineSegment> problems = level.problems();
        int count = Math.min(wanted, problems.size());
        for (int i = 0; i < count; i++) {
            LineSegment problem = problems.get((int) ((long) i * problems.size() / count));
            add(OutlineMerger.point(problem.p0), OutlineMerger.point(problem.p1), 0);
        }
        origins.add(found.size() + " of the file's " + problems.size() + " problems");
        if (found.size() < count) {
            warnings.add("left out " + (count - found.size()) + " problems that repeat, or are too tight for the body");
        }
    }

    /** Tuning overfits a few routes, so sampled ones are added to the named ones. */
    private void choose() {
        List<Point> starts = named(Marker.Role.START);
        List<Point> goals = named(Marker.Role.GOAL);
        if (!starts.isEmpty() && !goals.isEmpty()) {
            joinNamed(starts, goals);
        }
        List<Point> anywhere = places.sample(random);
        if (found.isEmpty()) {
            sample(starts, anywhere, "from a named start to sampled goals");
        }
        if (found.isEmpty()) {
            sample(anywhere, goals, "from sampled starts to a named goal");
        }
        if (found.isEmpty() && !(starts.isEmpty() && goals.isEmpty())) {
            warnings.add("no route leads from a named start or to a named goal; they may be walled in");
        }
        // Sampled routes can lie where a named start does not lead, as under the ground of a side view.
        List<Point> reachable = found.isEmpty() || found.size() == wanted
                ? anywhere
                : anywhere.stream().filter(reachedFrom(found)).toList();
        sample(reachable, reachable, "sampled");
    }

    /** By diagonals, so that a limit on their number, or a half of them, still has every start and goal. */
    private void joinNamed(List<Point> starts, List<Point> goals) {
        int pairs = 0;
        for (int shift = 0; shift < goals.size(); shift++) {
            for (int i = 0; i < starts.size() && found.size() < wanted && pairs < TRIES_A_ROUTE * wanted; i++) {
                add(starts.get(i), goals.get((i + shift) % goals.size()), level.tile() / 2);
                pairs++;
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

    private void sample(List<Point> starts, List<Point> goals, String origin) {
        if (starts.isEmpty() || goals.isEmpty()) {
            return;
        }
        int before = found.size();
        double smallLevel = level.extent().getEnvelopeInternal().maxExtent() / 4;
        double shortest = Math.min(SHORTEST_IN_TILES * level.tile(), smallLevel);
        for (int i = 0; i < TRIES_A_ROUTE * wanted && found.size() < wanted; i++) {
            add(starts.get(random.nextInt(starts.size())), goals.get(random.nextInt(goals.size())), shortest);
        }
        if (found.size() > before) {
            origins.add((found.size() - before) + " " + origin);
        }
    }

    private void add(Point start, Point goal, double shortest) {
        if (start.distanceTo(goal) > shortest && tried.add(List.of(start, goal))) {
            planner.path(start, goal).map(PlannedRoute::new).ifPresent(found::add);
        }
    }

    private List<Point> named(Marker.Role role) {
        List<Point> points = new ArrayList<>();
        for (Marker marker : level.markers(role)) {
            Optional<Point> free = places.near(marker.at());
            free.ifPresent(points::add);
            if (free.isEmpty()) {
                warnings.add("left out " + marker.name() + ", which lies in an obstacle or off the map");
            } else if (!free.get().equals(OutlineMerger.point(marker.at()))) {
                warnings.add("moved " + marker.name() + " by less than a tile, to where the body fits");
            }
        }
        return points;
    }

    private Predicate<Point> reachedFrom(List<PlannedRoute> routes) {
        return planner.reachableFrom(routes.stream()
                .map(PlannedRoute::start)
                .distinct()
                .limit(STARTS_ASKED)
                .toList());
    }
}
