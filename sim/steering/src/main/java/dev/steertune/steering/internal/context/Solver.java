package dev.steertune.steering.internal.context;

/** The ways to trade danger against interest. */
public enum Solver {
    MASK("Takes the most interesting of the least dangerous directions (Fray's method)."),
    WEIGHTING("Takes the best weighted difference of interest and danger."),
    CONSTRAINT("Takes the most interesting direction whose danger is at most epsilon."),
    HYBRID("Takes the best weighted difference among the directions whose danger is at most epsilon."),
    ELASTIC("Takes the most interesting direction, less a penalty on danger above epsilon.");

    private final String meaning;

    Solver(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    UtilityFunction utilityFunction(float dangerWeight, float epsilon, float penalty) {
        float noLimit = Float.POSITIVE_INFINITY;
        return switch (this) {
            case MASK -> new UtilityFunction(1, 0, 0, 0);
            case WEIGHTING -> new UtilityFunction(1 - dangerWeight, dangerWeight, 0, noLimit);
            case CONSTRAINT -> new UtilityFunction(1, 0, 0, epsilon);
            case HYBRID -> new UtilityFunction(1 - dangerWeight, dangerWeight, 0, epsilon);
            case ELASTIC -> new UtilityFunction(1, penalty, epsilon, noLimit);
        };
    }
}
