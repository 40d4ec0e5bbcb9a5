package dev.steertune.trainer.internal.portfolio;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.job.ParameterEncoding;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A tuned controller with some values moved to an extreme. It is poor on its own, so tuning never finds it, but it is
 * the best choice at some moments.
 */
enum ExtremeVariant {
    /** Brakes for what is ahead. */
    WARY,
    /** Keeps its speed, and dodges late. */
    BOLD;

    /** Where in its range the bold variant puts the weight of a default behaviour that heads for the target. */
    private static final double BOLD_WEIGHT = 0.5;

    /** The parameter file of the space's start, with this variant in every group. Pinned values stay. */
    JsonNode of(SearchSpace space) {
        ParameterEncoding encoding = new ParameterEncoding(space.dimensions());
        Map<String, Double> positions = positions();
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

    /** By the name of a dimension, where in its range the value goes, as the parameters declare it. */
    private Map<String, Double> positions() {
        Map<String, Double> positions = new HashMap<>();
        Stream.concat(Declarations.behaviours().stream(), Declarations.combiners().stream())
                .forEach(part -> part.parameters().stream()
                        .filter(parameter -> !Double.isNaN(parameter.extreme(this == BOLD)))
                        .forEach(parameter ->
                                positions.put(part.name() + "." + parameter.name(), parameter.extreme(this == BOLD))));
        if (this == BOLD) {
            Declarations.defaultBehaviours(Declarations.combiners().get(0).name(), Set.of("travel", "chase", "rest"))
                    .stream()
                    .filter(Policies.APPROACHES::contains)
                    .forEach(name -> positions.put(name + "." + Declarations.WEIGHT.name(), BOLD_WEIGHT));
        }
        return positions;
    }
}
