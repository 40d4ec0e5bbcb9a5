package dev.steertune.steering.internal.context;

import dev.steertune.steering.Parameter;
import dev.steertune.steering.Unit;
import java.util.List;

/** What can be tuned in context steering. */
final class ContextParameters {
    /** A mapping that rises with angle or distance steers away from what is wanted, so it is searched only on request. */
    private static final int INVERSE_MAPPINGS = 3;

    static final Parameter SOLVER = Parameter.choice("solver", Solver.HYBRID, "How danger is traded against interest.");
    static final Parameter DANGER_WEIGHT = Parameter.linear(
                    "dangerWeight", Unit.SHARE, 0.4, 0.05, 0.95, "The weight of danger; interest has the rest.")
            .onlyWhen("solver", "weighting", "hybrid");
    static final Parameter EPSILON = Parameter.linear(
                    "epsilon", Unit.SHARE, 0.8, 0, 1, "The danger that it accepts; smaller is more cautious.")
            .onlyWhen("solver", "constraint", "hybrid", "elastic");
    static final Parameter PENALTY = Parameter.log(
                    "penalty", Unit.NONE, 2, 0.2, 20, "The interest lost for each unit of danger above epsilon.")
            .onlyWhen("solver", "elastic");
    static final Parameter RECEPTORS = Parameter.integer("receptors", 32, 8, 64, "How many directions it rates.")
            .allowing(4, 1024);
    static final Parameter RANGE = Parameter.log(
                    "range", Unit.REACH, 2, 0.3, 8, "The distance beyond which a danger goes unseen.")
            .extremes(Double.NaN, 0.3);
    static final Parameter MIN_RANGE =
            Parameter.linear("minRange", Unit.REACH, 0, 0, 0, "The distance within which a danger goes unseen.");
    static final Parameter DISTANCE_MAPPING = Parameter.choice(
                    "distanceMapping", FalloffFunction.INVERSE_LINEAR, "How danger and interest fade with distance.")
            .searchingFirst(INVERSE_MAPPINGS);
    static final Parameter ANGLE_MAPPING = Parameter.choice(
                    "angleMapping", FalloffFunction.INVERSE_LINEAR, "How they fade with the angle from a receptor.")
            .searchingFirst(INVERSE_MAPPINGS);
    static final Parameter DANGER_ANGLE = Parameter.log(
            "dangerAngle", Unit.DEGREES, 25, 2, 120, "The angle threshold: how far to the side a danger reaches.");
    static final Parameter INTEREST_ANGLE =
            Parameter.linear("interestAngle", Unit.DEGREES, 150, 45, 180, "The angle threshold for interest.");
    static final Parameter SIZE_AWARE = Parameter.flag(
            "sizeAware",
            true,
            "Whether a danger fills the angle that it blocks, with distance measured between surfaces; if not, it is a point.");
    static final Parameter MARGIN = Parameter.linear(
                    "margin", Unit.RADIUS, 0.1, 0, 1, "How much wider than it is the agent takes itself to be.")
            .onlyWhen("sizeAware", "true")
            .extremes(0.5, Double.NaN);
    static final Parameter HEADING_INTEREST = Parameter.linear(
            "headingInterest",
            Unit.SHARE,
            0.1,
            0,
            0.8,
            "The interest in going straight on, as a share of the strongest; it stops dithering.");
    static final Parameter SLOWDOWN = Parameter.linear(
                    "slowdown",
                    Unit.SHARE,
                    0.3,
                    0,
                    0.95,
                    "The share of its speed that it sheds with full danger ahead.")
            .extremes(1, 0);
    static final Parameter BEYOND_GOAL = Parameter.linear(
            "beyondGoal",
            Unit.REACH,
            0.2,
            0,
            3,
            "How much further off than its goal a danger may be, and still count.");
    static final Parameter PREDICTION = Parameter.linear(
                    "prediction", Unit.REACH_TIME, 1.5, 0, 6, "The furthest ahead that it predicts a moving danger.")
            .onlyWhen("scenarios", "movers");
    static final Parameter BLUR = Parameter.linear(
                    "blur", Unit.NONE, 0, 0, 1, "The deviation of the maps' Gaussian blur, in receptors.")
            .allowing(0, 10);
    static final Parameter HISTORY = Parameter.linear(
            "history", Unit.SHARE, 0, 0, 0.7, "The share of the last decision's maps that is blended in.");
    static final Parameter INTERPOLATION =
            Parameter.flag("interpolation", true, "Whether it may choose a direction between two receptors.");

    static final List<Parameter> ALL = List.of(
            SOLVER,
            DANGER_WEIGHT,
            EPSILON,
            PENALTY,
            RECEPTORS,
            RANGE,
            MIN_RANGE,
            DISTANCE_MAPPING,
            ANGLE_MAPPING,
            DANGER_ANGLE,
            INTEREST_ANGLE,
            SIZE_AWARE,
            MARGIN,
            HEADING_INTEREST,
            SLOWDOWN,
            BEYOND_GOAL,
            PREDICTION,
            BLUR,
            HISTORY,
            INTERPOLATION);

    private ContextParameters() {}
}
