package dev.steertune.steering;

import dev.steertune.steering.internal.json.JsonValue;
import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.Property;

/**
 * One group's controller, and what it was tuned for. Immutable.
 *
 * <pre>{@code Controller controller = Tuning.load(textOfParamsJson, "guards").create(seed);}</pre>
 */
public final class Tuning {
    public static final int MIN_RAYS = 4;
    public static final int MAX_RAYS = 360;

    private final String group;
    private final Body body;
    private final double timeStep;
    private final double decisionInterval;
    private final ControllerSpec spec;
    private final ControllerFactory factory;

    // Changed only in a new copy.
    private MotionModel motion;
    private int rays;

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
        motion = new MotionModel(maxTurnRate, 0, 0, 0, 0);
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
        Controller controller = (interval == decisionInterval ? factory : spec.forBody(body, interval)).create(seed);
        controller.setMotion(motion);
        return controller;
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
    @Property
    public double maxTurnRate() {
        return motion.maxTurnRate();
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

    /** How many rays it perceives still obstacles by; 0 if it perceives their shapes. */
    @Exported
    public int rays() {
        return rays;
    }

    /** The same values for a game that casts this many rays, or with 0 for one that gives the level's shapes. */
    @Exported
    public Tuning withRays(int count) {
        if (count != 0 && (count < MIN_RAYS || count > MAX_RAYS)) {
            throw new IllegalArgumentException("rays is " + count + "; give 0, or " + MIN_RAYS + " to " + MAX_RAYS);
        }
        return copy(motion, count, decisionInterval);
    }

    /** The same values for a game that decides at another interval, in seconds. */
    @Exported
    public Tuning withDecisionInterval(double interval) {
        return copy(motion, rays, interval);
    }

    @Internal
    public Tuning withMotion(MotionModel model) {
        return copy(model, rays, decisionInterval);
    }

    @Internal
    public MotionModel motion() {
        return motion;
    }

    @Internal
    public ControllerFactory factory() {
        return factory;
    }

    private Tuning copy(MotionModel model, int count, double interval) {
        Tuning copy = new Tuning(group, body, model.maxTurnRate(), timeStep, interval, spec);
        copy.motion = model;
        copy.rays = count;
        return copy;
    }
}
