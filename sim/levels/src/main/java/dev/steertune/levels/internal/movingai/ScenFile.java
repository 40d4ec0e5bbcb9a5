package dev.steertune.levels.internal.movingai;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.FilePatterns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * A Moving AI {@code .scen}: starts and goals on one map.
 *
 * @param problems between the middles of cells; without those that end where they start
 */
record ScenFile(GridMap map, List<LineSegment> problems) {
    private static final int MAX_PROBLEMS = 50_000;
    private static final int LONGEST_LINE = 1000;
    /** The file's folder and the two above it. */
    private static final int NEAR_FOLDERS = 3;

    private static final Pattern PROBLEM =
            Pattern.compile("\\d+\\s++([^\\t\\x00]{1,500}?)" + "\\s++(\\d{1,7})".repeat(6) + "\\s++\\S+");

    static ScenFile read(Path file) {
        LineReader lines = new LineReader(file);
        List<LineSegment> problems = new ArrayList<>();
        GridMap map = null;
        String mapName = "";
        for (int count = 0; lines.advance(); count++) {
            if (count > MAX_PROBLEMS) {
                throw lines.error("the file holds more than " + MAX_PROBLEMS + " problems; keep fewer");
            }
            if (lines.text().toLowerCase(Locale.ROOT).startsWith("version")) {
                continue;
            }
            Matcher fields = PROBLEM.matcher(lines.text());
            if (lines.text().length() > LONGEST_LINE || !fields.matches()) {
                throw lines.error("this is not a Moving AI problem; give bucket, map, width, height,"
                        + " start x, start y, goal x, goal y and length, between tabs or spaces");
            }
            String path = fields.group(1).replace('\\', '/');
            String named = path.substring(path.lastIndexOf('/') + 1);
            if (map == null) {
                mapName = named;
                map = GridMap.read(find(file, path, named, lines));
            } else if (!named.equalsIgnoreCase(mapName)) {
                throw lines.error("this names a second map; keep the problems of one map in a file");
            }
            if (number(fields, 2) != map.width() || number(fields, 3) != map.height()) {
                throw lines.error("this is for a map " + fields.group(2) + " wide and "
                        + fields.group(3) + " high, and " + map.file() + " is " + map.width() + " by " + map.height()
                        + "; use the map that the problems were made for");
            }
            LineSegment problem = new LineSegment(cell(map, fields, 4, lines), cell(map, fields, 6, lines));
            if (problem.getLength() > 0) {
                problems.add(problem);
            }
        }
        if (map == null || problems.isEmpty()) {
            throw new InputException(file + ":1: no problem here leads anywhere; import the .map to sample routes");
        }
        return new ScenFile(map, problems);
    }

    /**
     * Looks beside the file first, as the path may be that of its author's machine. The benchmarks give it from their
     * root folder, or give only the name and keep scenarios/dao beside maps/dao, or dao-scen beside dao-map.
     */
    private static Path find(Path file, String path, String name, LineReader lines) {
        List<Path> folders = new ArrayList<>(List.of(file.resolveSibling("")));
        Path own = file.toAbsolutePath().normalize().resolveSibling("");
        for (Path above = own.getParent(); above != null; above = above.getParent()) {
            folders.add(above);
        }
        String set = String.valueOf(own.getFileName());
        return Stream.of(
                        findAll(folders.subList(0, 1), name),
                        findAll(path.equals(name) ? List.of() : folders, path),
                        findAll(
                                folders.subList(0, Math.min(NEAR_FOLDERS, folders.size())),
                                "maps/" + set + "/" + name,
                                set.replace("scen", "map") + "/" + name,
                                "maps/" + name,
                                name))
                .flatMap(found -> found)
                .findFirst()
                .orElseThrow(() -> lines.error("the map '" + name.replaceAll("\\p{Cc}", " ")
                        + "' is missing; put it in the same folder as this file, or at its path from a folder above"));
    }

    private static Stream<Path> findAll(List<Path> folders, String... paths) {
        return folders.stream()
                .flatMap(folder -> Stream.of(paths).flatMap(path -> FilePatterns.find(folder, path).stream()));
    }

    private static Coordinate cell(GridMap map, Matcher fields, int first, LineReader lines) {
        int x = number(fields, first);
        int y = number(fields, first + 1);
        if (!map.isOpen(x, y)) {
            throw lines.error("cell (" + x + ", " + y + ") is not open ground in " + map.file()
                    + "; use the map that the problems were made for");
        }
        return new Coordinate(x + 0.5, y + 0.5);
    }

    private static int number(Matcher fields, int group) {
        return Integer.parseInt(fields.group(group));
    }
}
