package dev.steertune.results.internal.report;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.util.ArrayList;
import java.util.List;

/** Draws scenarios and the agents' paths as one SVG, with a panel for each scenario. */
public final class TrajectoryPicture {
    private static final int WIDTH = 960;
    private static final int GAP = 12;
    private static final int LEGEND = 26;
    private static final int TALLEST_ROW = 620;
    /** A row is full when its panels' aspect ratios add up to this. */
    private static final double FULL_ROW = 3.4;

    private static final int MAX_POSES = 30_000;

    private TrajectoryPicture() {}

    /** Plays one episode of each scenario. */
    public static String of(List<PreparedScenario> scenarios, SteeringFactory steeringFactory, long seed) {
        List<PicturePanel> panels = scenarios.stream()
                .map(scenario -> play(scenario, steeringFactory, seed))
                .toList();
        StringBuilder body = new StringBuilder();
        double top = GAP;
        double height = TALLEST_ROW;
        for (List<PicturePanel> row : rows(panels)) {
            double room = WIDTH - GAP * (row.size() + 1);
            double aspects = row.stream().mapToDouble(PicturePanel::aspect).sum();
            // A last row that is not full keeps the height of the one above, and a lone panel takes the whole width.
            height = aspects < FULL_ROW ? Math.min(height, room / aspects) : room / aspects;
            double left = GAP;
            for (PicturePanel panel : row) {
                double width = panels.size() == 1 ? room : height * panel.aspect();
                body.append(panel.draw(left, top, width, height));
                left += width + GAP;
            }
            top += height + PicturePanel.CAPTION;
        }
        return Markup.format(
                Markup.resource("picture.svg"), WIDTH, Math.round(top + LEGEND), body, Math.round(top + 8));
    }

    private static PicturePanel play(PreparedScenario scenario, SteeringFactory steeringFactory, long seed) {
        Episode episode = new Episode(scenario, steeringFactory, seed);
        EpisodeRecording recording = EpisodeRecording.of(episode, DrawingGrid.of(scenario.spec()), MAX_POSES);
        return new PicturePanel(scenario.name(), StaticShapes.of(scenario.spec()), recording);
    }

    private static List<List<PicturePanel>> rows(List<PicturePanel> panels) {
        List<List<PicturePanel>> rows = new ArrayList<>();
        double filled = FULL_ROW;
        for (PicturePanel panel : panels) {
            if (filled >= FULL_ROW) {
                rows.add(new ArrayList<>());
                filled = 0;
            }
            rows.get(rows.size() - 1).add(panel);
            filled += panel.aspect();
        }
        return rows;
    }
}
