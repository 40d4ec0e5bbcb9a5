package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.ShapeChange;
import dev.steertune.steering.Level;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** A scenario's obstacles as the runtime's level, without the circles that the crowd has as movers. */
public final class ScenarioLevel {
    private record Key(List<Obstacle> obstacles, List<ShapeChange> changes) {}

    private static final int KEPT = 8;
    private static final Map<Key, ScenarioLevel> RECENT = new LinkedHashMap<>(KEPT, 1, true);

    /** Those that a scenario still holds. A search keeps hundreds of variations, which have few levels between them. */
    private static final Map<Key, WeakReference<ScenarioLevel>> IN_USE = new WeakHashMap<>();

    public final Level level = new Level();

    /** Holding it keeps this in {@link #IN_USE}. */
    private final Key key;

    /** The index of each handle's obstacle, for those that are there at the start. */
    private final List<Integer> obstacleOfHandle = new ArrayList<>();

    /** The level at the start, for one episode to change. */
    public ScenarioLevel(List<Obstacle> obstacles, List<ShapeChange> changes) {
        key = new Key(obstacles, changes);
        Set<Integer> absent = new HashSet<>();
        changes.stream().filter(change -> !change.isPresentAt(0)).forEach(change -> absent.add(change.obstacle()));
        for (int i = 0; i < obstacles.size(); i++) {
            Obstacle obstacle = obstacles.get(i);
            if (!absent.contains(i)
                    && !(obstacle instanceof Obstacle.Circle circle
                            && circle.motion().isPresent())) {
                add(obstacle);
                obstacleOfHandle.add(i);
            }
        }
    }

    /** A level that threads may share. The scenarios of one level get the same one. */
    public static ScenarioLevel shared(ScenarioSpec scenario) {
        ScenarioLevel found;
        synchronized (RECENT) {
            found = RECENT.computeIfAbsent(
                    new Key(scenario.obstacles(), scenario.changes()), ScenarioLevel::inUseOrNew);
            if (RECENT.size() > KEPT) {
                RECENT.remove(RECENT.keySet().iterator().next());
            }
        }
        found.level.share();
        return found;
    }

    private static ScenarioLevel inUseOrNew(Key wanted) {
        WeakReference<ScenarioLevel> known = IN_USE.get(wanted);
        ScenarioLevel found = known == null ? null : known.get();
        if (found == null) {
            found = new ScenarioLevel(wanted.obstacles, wanted.changes);
            IN_USE.put(found.key, new WeakReference<>(found));
        }
        return found;
    }

    public int obstacleOf(int handle) {
        return obstacleOfHandle.get(handle);
    }

    /** -1 for one that is not there at the start. */
    int handleOf(int obstacle) {
        return obstacleOfHandle.indexOf(obstacle);
    }

    int add(Obstacle obstacle) {
        if (obstacle instanceof Obstacle.Circle circle) {
            return level.addCircle(circle.center().x(), circle.center().y(), circle.radius());
        }
        if (obstacle instanceof Obstacle.Wall wall) {
            return level.addWall(
                    wall.from().x(), wall.from().y(), wall.to().x(), wall.to().y());
        }
        Obstacle.Polygon polygon = (Obstacle.Polygon) obstacle;
        return level.addPolygonWithHoles(
                Point.toArrays(polygon.points()),
                polygon.holes().stream().map(Point::toArrays).toArray(double[][][]::new));
    }
}
