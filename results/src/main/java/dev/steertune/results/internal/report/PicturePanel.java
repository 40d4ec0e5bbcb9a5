package dev.steertune.results.internal.report;

import static dev.steertune.results.internal.report.Markup.format;

import dev.steertune.results.internal.report.EpisodeRecording.Kind;
import dev.steertune.results.internal.report.EpisodeRecording.Mark;
import dev.steertune.results.internal.report.EpisodeRecording.Pose;
import dev.steertune.results.internal.report.EpisodeRecording.Track;
import dev.steertune.simulator.spi.document.Json;
import java.util.List;

/** One episode in a {@link TrajectoryPicture}. */
final class PicturePanel {
    static final int CAPTION = 44;

    private static final int PADDING = 12;
    private static final double LETTER_WIDTH = 7.2;
    /** Pixels: what is smaller than this is drawn at this size. */
    private static final double SMALLEST = 2.5;

    private final String name;
    private final StaticShapes shapes;
    private final EpisodeRecording recording;
    private final DrawingBounds bounds;

    PicturePanel(String name, StaticShapes shapes, EpisodeRecording recording) {
        this.name = name;
        this.shapes = shapes;
        this.recording = recording;
        bounds = recording.extend(shapes.bounds());
    }

    /** Width over height, within what leaves room for the caption and for a row of sensible height. */
    double aspect() {
        return Math.max(0.7, Math.min(4, bounds.width() / bounds.height()));
    }

    String draw(double left, double top, double width, double height) {
        double scale = Math.min((width - 2 * PADDING) / bounds.width(), (height - 2 * PADDING) / bounds.height());
        StringBuilder svg = new StringBuilder(format(
                """
                <g transform="translate(%.1f %.1f)">
                <rect class="floor" width="%.1f" height="%.1f" rx="8"/>
                <text class="name" x="2" y="%.1f"><title>%s</title>%s</text>
                <text class="verdict" x="2" y="%.1f">%s</text>
                <g transform="translate(%.2f %.2f) scale(%.8f)" stroke-width="%.2f">
                """,
                left,
                top,
                width,
                height,
                height + 18,
                Markup.escape(name),
                fit(name, width),
                height + 34,
                fit(recording.verdict(), 1.15 * width),
                width / 2 - scale * (bounds.left() + bounds.width() / 2),
                height / 2 - scale * (bounds.top() + bounds.height() / 2),
                scale,
                1.5 / scale));
        double pixel = 1 / scale;
        svg.append(path("goal", shapes.goals(), ""))
                .append(path("route", shapes.routes(), format(" stroke-dasharray=\"0 %.1f\"", 5 * pixel)))
                .append(path("solid", shapes.solids(), ""))
                .append(path("wall", shapes.walls(), format(" stroke-width=\"%.2f\"", 2.5 * pixel)));
        recording.tracks().forEach(track -> svg.append(trail(track)));
        for (int i = 0; i < recording.tracks().size(); i++) {
            svg.append(body(i, pixel));
        }
        recording.marks().stream().filter(Mark::collision).forEach(mark -> svg.append(cross(mark, pixel)));
        return svg.append("</g></g>\n").toString();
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

    private String body(int index, double pixel) {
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
        return circle("start " + kind, poses.get(0), radius) + circle("end " + kind, end, radius);
    }

    private static String cross(Mark mark, double pixel) {
        String data = format(
                "M%1$d %2$dm-%3$.0f -%3$.0fl%4$.0f %4$.0fm0 -%4$.0fl-%4$.0f %4$.0f",
                mark.x(), mark.y(), 4.5 * pixel, 9 * pixel);
        return path("halo", data, format(" stroke-width=\"%.2f\"", 5 * pixel))
                + path("collision", data, format(" stroke-width=\"%.2f\"", 2.2 * pixel));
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
