package dev.steertune.levels.internal.model;

import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * What a reader understood of a level, in the scenarios' coordinates.
 *
 * @param part the level's name in a file that can hold several; otherwise empty
 * @param extent where routes may start and end
 * @param tile the width of a corridor of one tile
 * @param problems starts and goals that the file pairs up itself
 * @param sources where the collision came from, a line each
 * @param warnings the reader's doubtful guesses, and what it left out
 */
public record LevelData(
        Path file,
        String part,
        List<Obstacle> obstacles,
        Polygon extent,
        double tile,
        Floor floor,
        List<Marker> markers,
        List<LineSegment> problems,
        List<String> sources,
        List<String> warnings,
        Axes axes) {

    /** The file's name without its ending. */
    public String name() {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.map)?\\.[^.]*$", "");
    }

    public LevelData withWarnings(Collection<String> more) {
        List<String> all = Stream.concat(more.stream(), warnings.stream()).toList();
        return new LevelData(file, part, obstacles, extent, tile, floor, markers, problems, sources, all, axes);
    }

    /** The box round the obstacles, without the walls along the level's edge. */
    public Envelope solidBounds() {
        Envelope bounds = new Envelope();
        for (Obstacle obstacle : obstacles) {
            if (obstacle instanceof Obstacle.Circle circle) {
                Envelope box = new Envelope(coordinate(circle.center()));
                box.expandBy(circle.radius());
                bounds.expandToInclude(box);
            } else if (obstacle instanceof Obstacle.Wall wall && !isOnEdge(wall)) {
                bounds.expandToInclude(new Envelope(coordinate(wall.from()), coordinate(wall.to())));
            } else if (obstacle instanceof Obstacle.Polygon polygon) {
                polygon.points().forEach(point -> bounds.expandToInclude(point.x(), point.y()));
            }
        }
        return bounds;
    }

    private boolean isOnEdge(Obstacle.Wall wall) {
        Coordinate middle = LineSegment.midPoint(coordinate(wall.from()), coordinate(wall.to()));
        return Distance.pointToSegmentString(middle, extent.getCoordinates()) < tile / 100;
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    public List<Marker> markers(Marker.Role role) {
        return markers.stream().filter(marker -> marker.role() == role).toList();
    }
}
