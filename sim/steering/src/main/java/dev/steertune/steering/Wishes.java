package dev.steertune.steering;

import dev.steertune.steering.internal.math.FloatMath;

/** Takes the places that a behaviour would like to go to. Context steering paints them into its interest map. */
public interface Wishes {
    /**
     * Names one place. What lies beyond it is not in the way.
     *
     * @param x the place, relative to the agent; (0, 0) asks it to stay
     * @param strength how much this is wanted, usually from 0 to 1
     * @param speed how fast to go there
     */
    void add(float x, float y, float strength, float speed);

    /** Names a direction in which to go on and on; (0, 0) asks the agent to stay. */
    default void addDirection(float x, float y, float strength, float speed) {
        // A place further than any level is wide, and still safe to square.
        float far = 1e12f;
        float length = FloatMath.length(x, y);
        add(length > 0 ? x / length * far : 0, length > 0 ? y / length * far : 0, strength, speed);
    }

    /** How much interest is left, from 1 to 0, in a thing at this share of the range. */
    default float fade(float share) {
        return 1 - share;
    }
}
