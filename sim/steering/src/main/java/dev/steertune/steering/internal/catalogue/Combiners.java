package dev.steertune.steering.internal.catalogue;

import dev.steertune.steering.internal.combiner.Blend;
import dev.steertune.steering.internal.combiner.CombinerType;
import dev.steertune.steering.internal.combiner.Dither;
import dev.steertune.steering.internal.combiner.Orca;
import dev.steertune.steering.internal.combiner.Pipeline;
import dev.steertune.steering.internal.combiner.Priority;
import dev.steertune.steering.internal.combiner.PriorityGroups;
import dev.steertune.steering.internal.combiner.RunningSum;
import dev.steertune.steering.internal.context.ContextSteering;
import java.util.List;

/** The combiners. The first is the one to use when nothing says otherwise. */
public final class Combiners {
    public static final List<CombinerType> ALL = List.of(
            ContextSteering.TYPE,
            Blend.TYPE,
            Priority.TYPE,
            PriorityGroups.TYPE,
            Dither.TYPE,
            RunningSum.TYPE,
            Pipeline.TYPE,
            Orca.TYPE);

    private Combiners() {}
}
