package dev.steertune.results.internal.report;

import static dev.steertune.results.internal.report.Markup.format;

import dev.steertune.results.internal.report.EpisodeRecording.Kind;
import dev.steertune.results.internal.report.EpisodeRecording.Pose;
import dev.steertune.results.internal.report.EpisodeRecording.Spot;
import dev.steertune.results.internal.report.EpisodeRecording.Track;
import dev.steertune.simulator.spi.document.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One episode in a {@link TrajectoryPicture}. */
final class PicturePanel {
    private static final int LINE = 16;
    /** Pixels: marks that lie nearer together than this are drawn as one. */
    private static final int MARK_SPACING = 14;

    private static final int PADDING = 12;
    private static final double LETTER_WIDTH = 7.2;
    /** Pixels: what is smaller than this is drawn at this size. */
    private static final double SMALLEST = 2.5;

    private final String name;
    private final StaticShapes shapes;
    private final EpisodeRecording recording;
    private final DrawingBounds bounds;

    /** The bounds hold at least the shapes and the recording. */
    PicturePanel(String name, StaticShapes shapes, EpisodeRecording recording, DrawingBounds bounds) {
        this.name = name;
        this.shapes = shapes;
        this.recording = recording;
        this.bounds = bounds;
    }

    /** Width over height, within what leaves room for the caption and for a row of sensible height. */
    double aspect() {
        return Math.max(0.7, Math.min(4, bounds.width() / bounds.height()));
    }

    boolean isCrowd() {
        return recording.tracks().stream()
                        .filter(track -> track.kind() == Kind.AGENT)
                        .count()
                >= CrowdDrawing.CROWD;
    }

    int captionHeight(double width) {
        return 28 + LINE * caption(width).size();
    }

    String draw(double left, double top, double width, double height) {
        double scale = Math.min((width - 2 * PADDING) / bounds.width(), (height - 2 * PADDING) / bounds.height());
        StringBuilder svg = new StringBuilder(
                format("""
                <g transform="translate(%.1f %.1f)">
                <rect class="floor" width="%.1f" height="%.1f" rx="8"/>
                <text class="name" x="2" y="%.1f"><title>%s</title>%s</text>
                """, left, top, width, height, height + 18, Markup.escape(name), fit(name, width)));
        double baseline = height + 18;
        for (String line : caption(width)) {
            baseline += LINE;
            svg.append(format("<text class=\"verdict\" x=\"2\" y=\"%.1f\">%s</text>\n", baseline, Markup.escape(line)));
        }
        svg.append(format(
                "<g transform=\"translate(%.2f %.2f) scale(%.8f)\" stroke-width=\"%.2f\">\n",
                width / 2 - scale * (bounds.left() + bounds.width() / 2),
                height / 2 - scale * (bounds.top() + bounds.height() / 2),
                scale,
                1.5 / scale));
        return svg.append(scene(1 / scale)).append("</g></g>\n").toString();
    }

    private String scene(double pixel) {
        boolean isCrowd = isCrowd();
        StringBuilder svg = new StringBuilder(isCrowd ? CrowdDrawing.density(recording.tracks(), pixel) : "");
        String dots = format(" stroke-dasharray=\"0 %.1f\"", 5 * pixel);
        svg.append(path("goal", shapes.goals(), ""))
                .append(path("route", isCrowd ? "" : plannedLegs(), dots))
                .append(path("solid", shapes.solids(), ""))
                .append(path("wall", shapes.walls(), format(" stroke-width=\"%.2f\"", 2.5 * pixel)));
        recording.tracks().stream()
                .filter(track -> !isCrowd || track.kind() != Kind.AGENT)
                .forEach(track -> svg.append(trail(track)));
        for (int i = 0; i < recording.tracks().size(); i++) {
            svg.append(body(i, pixel, isCrowd));
        }
        marks(recording.collisions(), pixel).forEach((at, size) -> svg.append(cross(at, size, pixel)));
        marks(recording.stuck(), pixel).forEach((at, size) -> svg.append(triangle(at, size, pixel)));
        return svg.toString();
    }

    private String plannedLegs() {
        return recording.tracks().stream()
                .flatMap(track -> track.plans().stream())
                .filter(PlanRecorder.Plan::isNewLeg)
                .map(PlanRecorder.Plan::path)
                .collect(Collectors.joining());
    }

    /** The first of each cluster of spots, with a size in pixels that grows with the cluster. None is dropped. */
    private static Map<Spot, Double> marks(List<Spot> spots, double pixel) {
        Map<List<Double>, List<Spot>> clusters = spots.stream()
                .collect(Collectors.groupingBy(
                        spot -> List.of(
                                Math.floor(spot.x() / (MARK_SPACING * pixel)),
                                Math.floor(spot.y() / (MARK_SPACING * pixel))),
                        LinkedHashMap::new,
                        Collectors.toList()));
        double most = clusters.values().stream().mapToInt(List::size).max().orElse(1);
        Map<Spot, Double> marks = new LinkedHashMap<>();
        clusters.values()
                .forEach(cluster ->
                        marks.put(cluster.get(0), most < 4 ? 4.5 : 1 + 5 * Math.sqrt(cluster.size() / most)));
        return marks;
    }

    /** The verdict and the reason for a failure, broken into lines. */
    private List<String> caption(double width) {
        int room = (int) (1.12 * width / LETTER_WIDTH);
        String why = recording.why();
        List<String> lines = new ArrayList<>();
        for (String sentence : why.isEmpty()
                ? List.of(recording.verdict())
                : List.of(recording.verdict(), Character.toUpperCase(why.charAt(0)) + why.substring(1))) {
            Matcher line = Pattern.compile("(?s)(.{1,%1$d}(?= |$)|.{%1$d}) *".formatted(Math.max(8, room)))
                    .matcher(sentence);
            while (line.find()) {
                lines.add(line.group(1));
            }
        }
        return lines;
    }

    private static String trail(Track track) {
        Pose from = track.poses().get(0);
        StringBuilder moves = new StringBuilder();
        for (Pose to : track.poses()) {
            if (to.x() != from.x() || to.y() != from.y()) {
                moves.append(' ').append(to.x() - from.x()).append(' ').append(to.y() - from.y());
            }
            from = to;
        }
        Pose start = track.poses().get(0);
        String data = moves.isEmpty() ? "" : "M" + start.x() + " " + start.y() + "l" + moves;
        return path("trail " + Json.nameOf(track.kind()), data, "");
    }

    private String body(int index, double pixel, boolean isCrowd) {
        Track track = recording.tracks().get(index);
        List<Pose> poses = track.poses();
        Pose end = poses.get(poses.size() - 1);
        double radius = Math.max(track.radius(), SMALLEST * pixel);
        if (track.kind() == Kind.PICKUP) {
            boolean taken = recording.marks().stream().anyMatch(mark -> mark.track() == index);
            String diamond = "M%1$d %2$dm0 -%3$.0fl%3$.0f %3$.0f -%3$.0f %3$.0f -%3$.0f -%3$.0fz";
            return path(taken ? "taken" : "missed", format(diamond, end.x(), end.y(), radius + 2 * pixel), "");
        }
        String kind = Json.nameOf(track.kind());
        if (isCrowd && track.kind() == Kind.AGENT) {
            return circle("member", end, Math.max(0.55 * track.radius(), pixel));
        }
        return circle("start " + kind, poses.get(0), radius) + circle("end " + kind, end, radius);
    }

    private static String cross(Spot mark, double size, double pixel) {
        String data = format(
                "M%1$d %2$dm-%3$.0f -%3$.0fl%4$.0f %4$.0fm0 -%4$.0fl-%4$.0f %4$.0f",
                mark.x(), mark.y(), size * pixel, 2 * size * pixel);
        return path("halo", data, format(" stroke-width=\"%.2f\"", size * pixel))
                + path("collision", data, format(" stroke-width=\"%.2f\"", size / 2 * pixel));
    }

    private static String triangle(Spot at, double size, double pixel) {
        double half = (size + 1.5) * pixel;
        return path(
                "stuck",
                format("M%d %dm0 -%3$.0fl%3$.0f %4$.0fh-%5$.0fz", at.x(), at.y(), half, 1.7 * half, 2 * half),
                "");
    }

    private static String circle(String style, Pose at, double radius) {
        return format("<circle class=\"%s\" cx=\"%d\" cy=\"%d\" r=\"%.0f\"/>\n", style, at.x(), at.y(), radius);
    }

    private static String path(String style, String data, String attributes) {
        return data.isEmpty() ? "" : "<path class=\"" + style + "\"" + attributes + " d=\"" + data + "\"/>\n";
    }

    private static String fit(String text, double width) {
        int room = (int) (width / LETTER_WIDTH);
        boolean fits = text.codePointCount(0, text.length()) <= room;
        return Markup.escape(fits ? text : text.substring(0, text.offsetByCodePoints(0, room - 1)) + "…");
    }
}
