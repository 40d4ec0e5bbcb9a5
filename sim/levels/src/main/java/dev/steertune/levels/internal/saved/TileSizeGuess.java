package dev.steertune.levels.internal.saved;

import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.Shape;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Guesses the tile size of a level that has only shapes. The default body and the goals' tolerance depend on it. */
final class TileSizeGuess {
    private static final int FEWEST_TILES = 8;
    private static final int MOST_TILES_ACROSS = 1000;
    private static final double USUAL_TILES_ACROSS = 30;
    private static final double THOUSANDTHS = 1000;
    /** The shapes' guess is kept only if the user's radius is within this factor of the usual one. */
    private static final double RADIUS_FACTOR = 2;

    private TileSizeGuess() {}

    static double of(List<Shape> shapes, Envelope bounds, ImportOptions options, List<String> warnings) {
        Optional<Double> guess = repeatedSize(shapes)
                .or(() -> gridStep(shapes, bounds))
                .filter(size -> size * MOST_TILES_ACROSS > bounds.maxExtent());
        if (options.radius().isPresent()) {
            double fitting = options.radius().get() / ImportOptions.RADIUS_IN_TILES;
            return guess.filter(size -> size < fitting * RADIUS_FACTOR && fitting < size * RADIUS_FACTOR)
                    .orElse(fitting);
        } else if (guess.isEmpty()) {
            warnings.add("the level shows no tile size, so the body is a rough guess; give --radius and --max-speed");
        }
        return guess.orElse(Math.max(1 / THOUSANDTHS * USUAL_TILES_ACROSS, bounds.maxExtent() / USUAL_TILES_ACROSS));
    }

    /** The shorter side of the most common box or diamond, if many shapes have it. */
    private static Optional<Double> repeatedSize(List<Shape> shapes) {
        Map<Long, Integer> counts = new TreeMap<>(Map.of(0L, 0));
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Area
                    && shape.bounds().maxExtent() <= 2.01 * shape.bounds().minExtent()) {
                counts.merge(Math.round(shape.bounds().minExtent() * THOUSANDTHS), 1, Integer::sum);
            }
        }
        return Optional.of(Collections.max(counts.entrySet(), Map.Entry.comparingByValue()))
                .filter(usual -> usual.getValue() >= Math.max(FEWEST_TILES, shapes.size() / 4))
                .map(usual -> usual.getKey() / THOUSANDTHS);
    }

    /** The step of the grid on which all the corners lie, as they do when an engine has merged its tiles. */
    private static Optional<Double> gridStep(List<Shape> shapes, Envelope bounds) {
        long step = 0;
        int corners = 0;
        Coordinate origin = null;
        for (Shape shape : shapes) {
            for (Coordinate at :
                    shape instanceof Shape.Area area ? area.polygon().getCoordinates() : new Coordinate[0]) {
                origin = origin == null ? at : origin;
                step = gcd(
                        gcd(step, Math.round(Math.abs(at.x - origin.x) * THOUSANDTHS)),
                        Math.round(Math.abs(at.y - origin.y) * THOUSANDTHS));
                corners++;
            }
        }
        double size = step / THOUSANDTHS;
        // Whole pixels are a grid too, and a few corners lie on a coarse grid by chance.
        boolean plausible =
                size * FEWEST_TILES <= bounds.maxExtent() && size * USUAL_TILES_ACROSS * 5 > bounds.maxExtent();
        return plausible && corners > FEWEST_TILES ? Optional.of(size) : Optional.empty();
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
