package dev.steertune.steering.crowd;

import dev.steertune.steering.Controller;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.internal.portable.Internal;
import org.jspecify.annotations.Nullable;

/** What decides for an agent: a {@link Controller}, or in the simulator another library's steering. */
@Internal
public interface Steerer {
    /** Writes the acceleration that it wants. */
    void steer(Perception seen, Vector2 acceleration);

    /** How far from the agent's surface its next decision needs to perceive a kind of thing. */
    float nextRange(Sense sense);

    /** Whether {@link #nextRange} has to be asked again after each decision. */
    boolean rangeVaries();

    /** The controller behind it, if there is one. */
    @Nullable
    Controller controller();
}
