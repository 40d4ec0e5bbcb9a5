package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;

/**
 * One agent's combiner with its behaviours, held to the body's acceleration. A controller has one, and a policy several.
 *
 * @param name the combiner's, for a watcher
 * @param random whether any part uses random numbers
 */
public record CombinedBehaviours(
        String name, Combiner combiner, WeightedBehaviours behaviours, float maxAcceleration, boolean random) {
    public void steer(Perception seen, Vector2 out) {
        combiner.steer(seen, out);
        out.limit(maxAcceleration);
    }

    public float range(Sense sense) {
        return Math.max(combiner.range(sense), behaviours.range(sense));
    }
}
