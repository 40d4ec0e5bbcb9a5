package dev.steertune.results.internal.report;

import dev.steertune.simulator.internal.engine.Metric;
import dev.steertune.simulator.internal.engine.Outcome;
import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.simulator.internal.world.Episode;
import dev.steertune.simulator.internal.world.Metrics;
import dev.steertune.simulator.internal.world.Scene;
import java.util.ArrayList;
import java.util.List;

/** Scenes and the paths taken through them, tiled in rows of equal width in one SVG. */
public final class Picture {
    private static final int WIDTH = 960;
    private static final int GAP = 12;
    private static final int LEGEND = 26;
    private static final int TALLEST_ROW = 620;
    /** A row is full when its tiles' aspect ratios add up to this. */
    private static final double FULL_ROW = 3.4;

    private static final int MOST_POSES = 30_000;

    private Picture() {}

    /** Plays one episode of each scene. */
    public static String of(List<Scene> scenes, Brains brains, long seed) {
        List<Tile> tiles =
                scenes.stream().map(scene -> play(scene, brains, seed)).toList();
        StringBuilder body = new StringBuilder();
        double top = GAP;
        double height = TALLEST_ROW;
        for (List<Tile> row : rows(tiles)) {
            double room = WIDTH - GAP * (row.size() + 1);
            double aspects = row.stream().mapToDouble(Tile::aspect).sum();
            // A last row that is not full keeps the height of the one above, and a lone tile takes the whole width.
            height = aspects < FULL_ROW ? Math.min(height, room / aspects) : room / aspects;
            double left = GAP;
            for (Tile tile : row) {
                double width = tiles.size() == 1 ? room : height * tile.aspect();
                body.append(tile.draw(left, top, width, height));
                left += width + GAP;
            }
            top += height + Tile.CAPTION;
        }
        return Tile.format(Markup.resource("picture.svg"), WIDTH, Math.round(top + LEGEND), body, Math.round(top + 8));
    }

    private static Tile play(Scene scene, Brains brains, long seed) {
        Episode episode = new Episode(scene, brains, seed);
        Recording recording = Recording.of(episode, Grid.of(scene.scenario()), MOST_POSES);
        String verdict = verdict(recording.outcome(), scene.scenario().pickups().size());
        return new Tile(scene.name(), verdict, Scenery.of(scene.scenario()), recording);
    }

    private static List<List<Tile>> rows(List<Tile> tiles) {
        List<List<Tile>> rows = new ArrayList<>();
        double filled = FULL_ROW;
        for (Tile tile : tiles) {
            if (filled >= FULL_ROW) {
                rows.add(new ArrayList<>());
                filled = 0;
            }
            rows.get(rows.size() - 1).add(tile);
            filled += tile.aspect();
        }
        return rows;
    }

    /** Such as "Done in 4.9 s, 2 collisions, 3 of 4 pick-ups". */
    static String verdict(Outcome outcome, int pickups) {
        String ending = switch (outcome.ending()) {
            case "completed" -> "Done in";
            case "collision" -> "Crashed at";
            case "time-limit" -> "Out of time at";
            case "caught" -> "Caught at";
            case "stuck" -> "Stuck at";
            default -> outcome.ending() + " at";
        };
        long collisions = outcome.ending().equals("collision") ? 0 : (long) value(outcome, Metric.COLLISIONS);
        return Tile.format("%s %.1f s", ending, value(outcome, Metric.TIME))
                + (collisions == 0 ? "" : ", " + collisions + (collisions == 1 ? " collision" : " collisions"))
                + (pickups == 0 ? "" : ", " + (long) value(outcome, Metric.PICKUPS) + " of " + pickups + " pick-ups");
    }

    static double value(Outcome outcome, String metric) {
        return outcome.value(Metrics.ALL.stream().map(Metric::name).toList().indexOf(metric));
    }
}
