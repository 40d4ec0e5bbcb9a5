package dev.steertune.results.internal.report;

import static dev.steertune.results.internal.report.Markup.format;

import dev.steertune.results.internal.report.EpisodeRecording.Kind;
import dev.steertune.results.internal.report.EpisodeRecording.Pose;
import dev.steertune.results.internal.report.EpisodeRecording.Track;
import dev.steertune.results.internal.report.PointHistogram.Cell;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Draws where a crowd spent its time, as its trails would hide each other. */
final class CrowdDrawing {
    /** From this many agents on, they are a crowd. */
    static final int CROWD = 13;

    private static final int SHADES = 6;
    private static final double LEAST_PIXELS = 7;
    /** So that one cell where many agents wait does not make all the others pale. */
    private static final double DARKEST_QUANTILE = 0.97;

    private CrowdDrawing() {}

    static String density(List<Track> tracks, double pixel) {
        PointHistogram cells =
                new PointHistogram(Math.rint(Math.max(2 * DrawingGrid.CELLS_PER_RADIUS, LEAST_PIXELS * pixel)));
        tracks.stream().filter(track -> track.kind() == Kind.AGENT).forEach(track -> count(track.poses(), cells));
        int[] sorted = cells.counts.values().stream().mapToInt(n -> n).sorted().toArray();
        double darkest = sorted[(int) (DARKEST_QUANTILE * (sorted.length - 1))];
        Map<Integer, StringBuilder> byShade = new TreeMap<>();
        cells.counts.forEach((cell, count) -> byShade.computeIfAbsent(
                        (int) Math.ceil(SHADES * Math.min(1, count / darkest)), shade -> new StringBuilder())
                .append(square(cell, cells.side)));
        StringBuilder svg = new StringBuilder();
        byShade.forEach((shade, data) -> svg.append(
                format("<path class=\"density\" fill-opacity=\"%.2f\" d=\"%s\"/>\n", 0.66 * shade / SHADES, data)));
        return svg.toString();
    }

    /** Counts several points between two frames, which in a large crowd lie far apart. */
    private static void count(List<Pose> poses, PointHistogram cells) {
        int between = Math.max(1, 400 / poses.size());
        cells.add(poses.get(0).x(), poses.get(0).y());
        for (int frame = 1; frame < poses.size(); frame++) {
            Pose from = poses.get(frame - 1);
            Pose to = poses.get(frame);
            for (int i = 1; i <= between; i++) {
                double share = (double) i / between;
                cells.add(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
            }
        }
    }

    private static String square(Cell cell, double side) {
        return format("M%.0f %.0fh%3$.0fv%3$.0fh-%3$.0fz", cell.column() * side, cell.row() * side, side);
    }
}
