package dev.steertune.steering;

import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.List;

/**
 * A game's own behaviours. Name the implementation in {@code META-INF/services/dev.steertune.steering.BehaviourProvider},
 * and they can be used and tuned like the built-in ones.
 */
@JavaOnly
public interface BehaviourProvider {
    List<BehaviourType> behaviours();
}
