package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Parameter;
import dev.steertune.steering.Unit;
import java.util.List;

/** The values under a controller's {@code safety} key. */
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

    public static final List<Parameter> PARAMETERS = List.of(MARGIN, BRAKING, DODGE_TIME);

    private Safety() {}
}
