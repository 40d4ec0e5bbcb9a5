package dev.steertune.optimizer.internal.policy;

/** Makes learners. The optional {@code trainer} module provides the one there is, and {@link Trainers} finds it. */
public interface Trainer {
    /**
     * A learner whose policy at first has equal outputs everywhere, so that a game would take choice 0.
     *
     * @param features how many of a state's values the policy sees
     * @param hints how many follow them, which a game cannot give and so only help the learning
     */
    Learner learner(int features, int hints, int choices, long seed);
}
