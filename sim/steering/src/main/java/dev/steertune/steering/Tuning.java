package dev.steertune.steering;

import dev.steertune.steering.internal.json.JsonValue;
import dev.steertune.steering.internal.portable.Exported;

/**
 * One group's controller, and what it was tuned for. Immutable.
 *
 * <pre>{@code Controller controller = Tuning.load(textOfParamsJson, "guards").create(seed);}</pre>
 */
public final class Tuning {
    private final String group;
    private final Body body;
    private final double maxTurnRate;
    private final double timeStep;
    private final double decisionInterval;
    private final ControllerSpec spec;
    private final ControllerFactory factory;

    /** @throws IllegalArgumentException for an unknown name or a value that is not allowed */
    public Tuning(
            String group,
            Body body,
            double maxTurnRate,
            double timeStep,
            double decisionInterval,
            ControllerSpec spec) {
        Body.requirePositive("timeStep", timeStep);
        this.group = group;
        this.body = body;
        this.maxTurnRate = maxTurnRate;
        this.timeStep = timeStep;
        this.decisionInterval = decisionInterval;
        this.spec = spec;
        factory = spec.forBody(body, decisionInterval);
    }

    /** Reads the default controller from the text of a params.json. */
    @Exported
    public static Tuning load(String json) {
        return load(json, "default");
    }

    /**
     * Reads a group's controller, or else the default one, from the text of a params.json.
     *
     * @throws IllegalArgumentException if the text is not a parameter file
     */
    @Exported
    public static Tuning load(String json, String group) {
        return TuningReader.read(JsonValue.parse(json), group);
    }

    /** A controller for one agent. The same seed and perceptions always give the same outputs. */
    @Exported
    public Controller create(int seed) {
        return create(seed, decisionInterval);
    }

    /**
     * A controller for one agent. The same seed and perceptions always give the same outputs.
     *
     * @param interval the seconds between two decisions, if the game does not decide as often as was tuned
     */
    @Exported
    public Controller create(int seed, double interval) {
        return (interval == decisionInterval ? factory : spec.forBody(body, interval)).create(seed);
    }

    @Exported
    public String group() {
        return group;
    }

    @Exported
    public Body body() {
        return body;
    }

    /** In degrees a second; infinite for a point mass. */
    @Exported
    public double maxTurnRate() {
        return maxTurnRate;
    }

    @Exported
    public double timeStep() {
        return timeStep;
    }

    @Exported
    public double decisionInterval() {
        return decisionInterval;
    }

    public ControllerSpec spec() {
        return spec;
    }
}
