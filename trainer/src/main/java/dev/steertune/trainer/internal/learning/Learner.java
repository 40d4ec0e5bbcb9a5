package dev.steertune.trainer.internal.learning;

import dev.steertune.steering.Network;
import java.util.List;

/** Improves a policy from experience. Its seed and its experience decide all that it does. */
public interface Learner {
    /** The policy so far. Exploring picks by the softmax of its outputs, and a game picks the highest. */
    Network policy();

    /** Makes the policy choose as was chosen in this experience, whatever that earned: a start for the learning. */
    void imitate(List<Trajectory> experience);

    /**
     * Learns from what the current policy did while exploring.
     *
     * @param round counts these calls
     * @param spent the share of the budget that was gone before this experience
     */
    void learn(List<Trajectory> experience, int round, double spent);

    /** All that it has learnt, from which {@link #restore} goes on exactly. */
    byte[] save();

    void restore(byte[] saved);
}
