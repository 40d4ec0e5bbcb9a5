package dev.steertune.steering.crowd;

import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;


/** What decides for an agent: a {@link Controller}, or in the simulator another library's steering. */
@Internal
public interface Steerer {
    /** Writes the acceleration that it wants. */
    void steer(Perception seen, Vector2 acceleration);

    /** Changes an acceleration, its own or the crowd's, to the nearest safe one. */
    void keepSafe(Perception seen, Vector2 acceleration);

    /** How far from the agent's surface its next decision needs to perceive a kind of thing. */
    float nextRange(Sense sense);

    /** Whether {@link #nextRange} has to be asked again after each decision. */
    boolean rangeVaries();

    /** Forgets its earlier decisions. */
    void reset();
}
