package dev.steertune.simulator.spi.engine;

/**
 * How much simulation an episode takes, by which a job with no budget is sized.
 *
 * @param stepsPerSecond the agent steps in one simulated second
 * @param seconds a guess at the length of an episode that goes well
 */
public record Workload(double stepsPerSecond, double seconds) {
    public static final Workload UNKNOWN = new Workload(0, 0);

    public double expectedSteps() {
        return stepsPerSecond * seconds;
    }
}
