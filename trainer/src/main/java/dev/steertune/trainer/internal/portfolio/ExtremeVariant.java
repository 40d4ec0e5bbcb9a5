package dev.steertune.trainer.internal.portfolio;

import static java.util.Map.entry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.simulator.spi.engine.SearchSpace;
import java.util.Map;

/**
 * A tuned controller with some values moved to an extreme. It is poor on its own, so tuning never finds it, but it is
 * the best choice at some moments.
 */
enum ExtremeVariant {
    /** Brakes for what is ahead. */
    WARY(Map.of(
            "avoid-collision.braking", 0.8,
            "avoid-collision.margin", 0.2,
            "context.slowdown", 1.0,
            "context.margin", 0.5,
            "pipeline.cornering", 1.0,
            "pipeline.margin", 0.4)),
    /** Keeps its speed, and dodges late. */
    BOLD(Map.ofEntries(
            entry("avoid-collision.horizon", 0.6),
            // The baseline's margin may be tiny, which is enough only when it dodges early.
            entry("avoid-collision.margin", 0.08),
            entry("seek.weight", 0.5),
            entry("pursue.weight", 0.5),
            entry("arrive.weight", 0.5),
            entry("context.range", 0.3),
            entry("context.slowdown", 0.0),
            entry("pipeline.lookAhead", 0.4),
            entry("pipeline.cornering", 0.0)));

    /** Where in its search range each value goes, from 0 to 1. So a value that the job pins stays, and a range holds. */
    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, Double> positions;

    ExtremeVariant(Map<String, Double> positions) {
        this.positions = positions;
    }

    /** The parameter file of the space's start, with this temperament in every group. */
    JsonNode of(SearchSpace space) {
        ParameterEncoding encoding = new ParameterEncoding(space.dimensions());
        double[] values = encoding.start();
        double[] genes = encoding.encode(values);
        for (int i = 0; i < values.length; i++) {
            Double position = positions.get(space.dimensions().get(i).name().replaceAll(".*\\.(?=.*\\.)", ""));
            if (position != null) {
                genes[i] = Math.min(position, Math.nextDown(1.0));
                values[i] = encoding.decode(genes)[i];
            }
        }
        return space.parameterFile(values);
    }
}
