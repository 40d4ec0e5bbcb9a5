package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Parameter;
import dev.steertune.steering.Unit;
import java.util.List;

/**
 * The values under a controller's {@code safety} key. No search range turns a way out of deadlocks off, since the levels
 * that need it may not be among those of the training.
 */
public final class Safety {
    public static final String NAME = "safety";
    public static final String MEANING = "Follows any combiner or policy. It changes the acceleration as little as it"
            + " can, so that the body can still stop before it touches anything, and it leads out of deadlocks.";

    static final Parameter MARGIN = Parameter.log(
                    "margin", Unit.RADIUS, 0.1, 0.04, 0.6, "The gap that is left when it has stopped.")
            .allowing(0, Double.POSITIVE_INFINITY);
    static final Parameter BRAKING = Parameter.linear(
                    "braking",
                    Unit.SHARE,
                    0.7,
                    0.4,
                    0.9,
                    "The share of its acceleration that it counts on for stopping.")
            .allowing(0.05, 1);
    static final Parameter DODGE_TIME = Parameter.log(
                    "dodgeTime",
                    Unit.REACH_TIME,
                    2,
                    1,
                    5,
                    "How long before an impact it dodges a mover that does not give way.")
            .onlyWhen("scenarios", "movers");
    static final Parameter HEADWAY = Parameter.linear(
                    "headway",
                    Unit.SHARE,
                    0.5,
                    0.35,
                    0.8,
                    "The share of its top speed, towards its target, below which it is held up.")
            .onlyWhen("scenarios", "movers");
    static final Parameter PATIENCE = Parameter.log(
                    "patience", Unit.REACH_TIME, 1.2, 0.6, 3, "How long it is held up before it tries another way.")
            .onlyWhen("scenarios", "movers");
    static final Parameter SIDESTEP = Parameter.linear(
                    "sidestep", Unit.DEGREES, 60, 35, 90, "How far it turns to its own hand while movers hold it up.")
            .allowing(0, 180)
            .onlyWhen("scenarios", "movers");
    static final Parameter QUEUE_GAP = Parameter.linear(
                    "queueGap",
                    Unit.RADIUS,
                    0.4,
                    0.25,
                    1.2,
                    "The room that it leaves for an agent that is ahead of it on the same way.")
            .allowing(0, Double.POSITIVE_INFINITY)
            .onlyWhen("scenarios", "movers");
    static final Parameter RIGHT_OF_WAY = Parameter.flag(
                    "rightOfWay",
                    true,
                    "Whether it backs out and waits where there is no room to pass. It needs a Crowd.")
            .unsearched();

    static final Parameter RECOVERY_DELAY = Parameter.log(
                    "recoveryDelay",
                    Unit.REACH_TIME,
                    5,
                    3,
                    10,
                    "How long it gets no nearer to its target before it follows the edge of what is in the way; 0 for never.")
            .allowing(0, Double.POSITIVE_INFINITY);

    public static final List<Parameter> PARAMETERS =
            List.of(MARGIN, BRAKING, DODGE_TIME, HEADWAY, PATIENCE, SIDESTEP, QUEUE_GAP, RIGHT_OF_WAY, RECOVERY_DELAY);

    private Safety() {}
}
