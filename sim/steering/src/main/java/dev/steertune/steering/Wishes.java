package dev.steertune.steering;

/** Takes the places that a behaviour would like to go to. Context steering paints them into its interest map. */
public interface Wishes {
    /**
     * Names one place.
     *
     * @param x the place, relative to the agent; (0, 0) asks it to stay
     * @param strength how much this is wanted, usually from 0 to 1
     * @param speed how fast to go there
     */
    void add(float x, float y, float strength, float speed);

    /** How much interest is left, from 1 to 0, in a thing at this share of the range. */
    default float fade(float share) {
        return 1 - share;
    }
}
