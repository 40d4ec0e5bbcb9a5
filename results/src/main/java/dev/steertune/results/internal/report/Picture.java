package dev.steertune.results.internal.report;

import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.simulator.internal.world.Episode;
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
        return Markup.format(
                Markup.resource("picture.svg"), WIDTH, Math.round(top + LEGEND), body, Math.round(top + 8));
    }

    private static Tile play(Scene scene, Brains brains, long seed) {
        Episode episode = new Episode(scene, brains, seed);
        Recording recording = Recording.of(episode, Grid.of(scene.scenario()), MOST_POSES);
        return new Tile(scene.name(), Scenery.of(scene.scenario()), recording);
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
}
