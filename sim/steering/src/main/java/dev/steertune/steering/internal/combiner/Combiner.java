package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;

/** Makes one acceleration from an agent's behaviours. The controller limits it. */
public interface Combiner {
    void steer(Perception seen, Vector2 out);

    /** How far the combiner itself needs to perceive, apart from its behaviours. */
    default float range(Sense sense) {
        return 0;
    }

    /** Whether one decision can affect a later one. */
    default boolean remembers() {
        return false;
    }

    /** Forgets what it saw at earlier decisions. */
    default void reset() {}
}
