package dev.steertune.trainer.internal.learning;

import java.util.List;

/**
 * One agent's choices in one episode.
 *
 * @param discount what a reward is worth one choice earlier
 * @param cutOff whether it was stopped from outside, as by a time-out, and could have earned more. The last step then
 *     only tells the state that it had come to.
 * @param agents how many the policy steered in that episode, who all share in its result
 */
public record Trajectory(List<Step> steps, double discount, boolean cutOff, int agents) {
    /**
     * One choice, and the reward that followed it.
     *
     * @param state the features, and then the hints
     * @param probability that of this choice when it was made
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and there are millions.
    public record Step(float[] state, int choice, float probability, float reward) {
        Step plus(double more) {
            return new Step(state, choice, probability, reward + (float) more);
        }
    }
}
