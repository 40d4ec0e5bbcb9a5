package dev.steertune.steering;

import dev.steertune.steering.internal.portable.Exported;

/** Sees what goes into a decision. */
@Exported
public interface Watcher {
    /** A behaviour's weighted acceleration. One that the combiner skips is not shown. */
    default void force(String behaviour, float x, float y) {}

    /** The context maps, valid during this call. Receptor {@code i} points {@code 360 i / receptors} degrees from +x. */
    default void maps(float[] danger, float[] interest, int receptors) {}

    /** The controller that a policy lets make this decision, by its index in the policy's list and its combiner. */
    default void chosen(int index, String combiner) {}
}
