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

    private static final int MAX_POSES = 100_000;

    private TrajectoryPicture() {}

    /** Plays one episode of each scenario. */
    public static String of(List<PreparedScenario> scenarios, SteeringFactory steeringFactory, long seed) {
        return draw(
                rows(scenarios.stream()
                        .map(scenario -> {
                            StaticShapes shapes = StaticShapes.of(scenario);
                            EpisodeRecording recording = play(scenario, steeringFactory, seed);
                            return new PicturePanel(
                                    scenario.name(), shapes, recording, recording.extend(shapes.bounds()));
                        })
                        .toList()),
                false);
    }

    /** Plays each scenario twice, and gives each a row with the two episodes at one scale. */
    public static String beforeAndAfter(
            List<PreparedScenario> scenarios, SteeringFactory before, SteeringFactory after, long seed) {
        return draw(
                scenarios.stream()
                        .map(scenario -> {
                            StaticShapes shapes = StaticShapes.of(scenario);
                            EpisodeRecording first = play(scenario, before, seed);
                            EpisodeRecording second = play(scenario, after, seed);
                            DrawingBounds bounds = first.extend(second.extend(shapes.bounds()));
                            return List.of(
                                    new PicturePanel("Before: " + scenario.name(), shapes, first, bounds),
                                    new PicturePanel("After: " + scenario.name(), shapes, second, bounds));
                        })
                        .toList(),
                true);
    }

    private static String draw(List<List<PicturePanel>> rows, boolean inPairs) {
        boolean fillsRows = inPairs || (rows.size() == 1 && rows.get(0).size() == 1);
        StringBuilder body = new StringBuilder();
        double top = GAP;
        double height = TALLEST_ROW;
        for (List<PicturePanel> row : rows) {
            double room = WIDTH - GAP * (row.size() + 1);
            double aspects = row.stream().mapToDouble(PicturePanel::aspect).sum();
            // A last row that is not full keeps the height of the one above.
            height = aspects < FULL_ROW ? Math.min(fillsRows ? TALLEST_ROW : height, room / aspects) : room / aspects;
            double left = GAP;
            int caption = 0;
            for (PicturePanel panel : row) {
                double width = fillsRows ? room / row.size() : height * panel.aspect();
                body.append(panel.draw(left, top, width, height));
                caption = Math.max(caption, panel.captionHeight(width));
                left += width + GAP;
            }
            top += height + caption;
        }
        boolean hasCrowd = rows.stream().flatMap(List::stream).anyMatch(PicturePanel::isCrowd);
        return Markup.format(
                Markup.resource("picture.svg"),
                WIDTH,
                Math.round(top + (hasCrowd ? 2 * LEGEND - 6 : LEGEND)),
                body,
                Math.round(top + 8),
                hasCrowd ? "inline" : "none");
    }

    private static EpisodeRecording play(PreparedScenario scenario, SteeringFactory steeringFactory, long seed) {
        return EpisodeRecording.of(new Episode(scenario, steeringFactory, seed), DrawingGrid.of(scenario), MAX_POSES);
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
