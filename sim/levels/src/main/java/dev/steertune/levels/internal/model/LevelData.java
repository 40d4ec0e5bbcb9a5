package dev.steertune.levels.internal.model;

import dev.steertune.simulator.spi.scenario.Obstacle;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * What a reader understood of a level, in the scenarios' coordinates.
 *
 * @param extent where routes may start and end
 * @param tile the width of a corridor of one tile
 * @param floor the middles of tiles that are drawn and not solid; of a large map, a sample
 * @param problems starts and goals that the file pairs up itself
 * @param sources where the collision came from, a line each
 * @param units what a length means
 */
public record LevelData(
        Path file,
        List<Obstacle> obstacles,
        Polygon extent,
        double tile,
        List<Coordinate> floor,
        List<Marker> markers,
        List<LineSegment> problems,
        List<String> sources,
        String units) {

    /** The file's name without its ending. */
    public String name() {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.map)?\\.[^.]*$", "");
    }

    public List<Marker> markers(Marker.Role role) {
        return markers.stream().filter(marker -> marker.role() == role).toList();
    }
}
