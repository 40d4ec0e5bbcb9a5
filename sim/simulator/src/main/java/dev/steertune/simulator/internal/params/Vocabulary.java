package dev.steertune.simulator.internal.params;

import dev.steertune.steering.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The combiners and behaviours that an engine's controllers are made of. */
public interface Vocabulary {
    String engine();

    /** Each combiner's parameters. The first combiner is the baseline. */
    Map<String, List<Parameter>> combiners();

    /** Each behaviour's parameters, its weight and the like included. */
    Map<String, List<Parameter>> behaviours();

    /** The behaviours to tune when a job lists none, the most urgent first. */
    List<String> lineup(String combiner, Set<Need> needs);
}
