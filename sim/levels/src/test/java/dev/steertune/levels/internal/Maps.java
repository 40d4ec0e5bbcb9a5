package dev.steertune.levels.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.tiled.TiledReader;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes small maps into a folder, and asks about levels in the files' own coordinates, where y points down. */
record Maps(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("steertune.root"));
    static final String TEN_BY_TEN = "width='10' height='10' tilewidth='10' tileheight='10'";

    static Path shared(String name) {
        Path file = ROOT.resolve("../shared/data").resolve(name).normalize();
        assumeTrue(Files.exists(file), () -> file + " is absent");
        return file;
    }

    static ImportOptions options(String yaml) {
        return ImportOptions.read(Documents.parse("{" + yaml + "}", "options", ROOT));
    }

    Path write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path tmx(String attributes, String content) {
        return write("map.tmx", "<map " + attributes + ">\n" + content + "\n</map>");
    }

    LevelData level(String content) {
        return level(content, "");
    }

    LevelData level(String content, String options) {
        return TiledReader.read(tmx(TEN_BY_TEN, content), options(options));
    }

    static String collision(String objects) {
        return "<objectgroup name='Collision'>" + objects + "</objectgroup>";
    }

    /** One row of tiles from cell (1, 1). */
    static String row(String attributes, Object... gids) {
        String csv =
                String.join(",", List.of(gids).stream().map(String::valueOf).toList());
        return "<layer " + attributes + "><data encoding='csv'><chunk x='1' y='1' height='1' width='" + gids.length
                + "'>" + csv + "</chunk></data></layer>";
    }

    /** A layer from rows of digits, in which a dot is an empty cell. */
    static String layer(String name, String rows) {
        List<String> lines = rows.lines().toList();
        return "<layer name='%s' width='%d' height='%d'><data encoding='csv'>%s</data></layer>"
                .formatted(name, lines.get(0).length(), lines.size(), csv(rows));
    }

    static String csv(String rows) {
        return String.join(",", rows.replace("\n", "").replace('.', '0').split("", 0));
    }

    /** The middles of the first six cells of {@link #row}: # if solid, and a dot if not. */
    static String cells(LevelData level) {
        return IntStream.rangeClosed(1, 6)
                .mapToObj(column -> isSolid(level, 10 * column + 5, 15) ? "#" : ".")
                .collect(Collectors.joining());
    }

    static <T extends Obstacle> List<T> all(LevelData level, Class<T> kind) {
        return level.obstacles().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    static List<Point> corners(LevelData level) {
        return all(level, Obstacle.Polygon.class).stream()
                .flatMap(polygon -> polygon.points().stream())
                .toList();
    }

    /** From pairs of x and y in the file. */
    static Point[] points(double... xy) {
        Point[] points = new Point[xy.length / 2];
        for (int i = 0; i < points.length; i++) {
            points[i] = new Point(xy[2 * i], 0 - xy[2 * i + 1]);
        }
        return points;
    }

    /** By the JDK's geometry, which shares nothing with the importer's. */
    static boolean isSolid(LevelData level, double x, double y) {
        for (Obstacle.Polygon polygon : all(level, Obstacle.Polygon.class)) {

            Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            for (List<Point> ring : polygon.rings()) {
                outline.moveTo(ring.get(0).x(), ring.get(0).y());
                ring.forEach(point -> outline.lineTo(point.x(), point.y()));
                outline.closePath();
            }
            if (outline.contains(x, -y)) {
                return true;
            }
        }
        return all(level, Obstacle.Circle.class).stream()
                .anyMatch(it -> Math.hypot(it.center().x() - x, it.center().y() + y) < it.radius());
    }
}
