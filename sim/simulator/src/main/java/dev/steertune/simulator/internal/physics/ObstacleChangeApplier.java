package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ShapeChange;
import org.jspecify.annotations.Nullable;

/** Moves, adds and removes one obstacle of an episode's own level, as a game does with a door. */
final class ObstacleChangeApplier {
    private final ScenarioLevel level;
    private final ShapeChange change;
    private final Obstacle obstacle;
    private final Point start;
    private final @Nullable ScriptedPath path;
    private int handle;

    ObstacleChangeApplier(ScenarioLevel level, ShapeChange change, Obstacle obstacle) {
        this.level = level;
        this.change = change;
        this.obstacle = obstacle;
        start = obstacle instanceof Obstacle.Circle circle
                ? circle.center()
                : obstacle instanceof Obstacle.Wall wall
                        ? wall.from()
                        : ((Obstacle.Polygon) obstacle).points().get(0);
        path = change.motion().map(motion -> new ScriptedPath(start, motion)).orElse(null);
        handle = level.handleOf(change.obstacle());
    }

    /** Puts it where it is at the end of a step. */
    void advance(double time, double timeStep) {
        boolean changed = change.isPresentAt(time) != handle >= 0;
        if (changed && handle >= 0) {
            level.level.remove(handle);
            handle = -1;
        } else if (changed) {
            handle = level.add(obstacle);
        }
        if (path != null) {
            double oldX = path.x;
            double oldY = path.y;
            path.advance(timeStep);
            if (handle >= 0 && (changed || path.x != oldX || path.y != oldY)) {
                level.level.move(handle, path.x - start.x(), path.y - start.y());
            }
        }
    }
}
