package dev.steertune.steering;

/**
 * One steering behaviour of one agent. For a behaviour that heads somewhere, extend {@link GoalBehaviour}; for one that pushes,
 * extend {@link ForceBehaviour}. Each then works under every combiner.
 */
public interface Behaviour {
    /** Writes the acceleration that this wants, or zero to leave the decision to others. */
    void steer(Perception seen, Vector2 out);

    /** Names the places that this wants to go to, for the {@code context} and {@code pipeline} combiners. */
    void wish(Perception seen, Wishes wishes);

    /** How far from the agent's surface this needs to perceive a kind of thing. */
    default float range(Sense sense) {
        return 0;
    }
}
