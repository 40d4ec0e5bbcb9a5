package dev.steertune.steering;

import java.util.List;

/**
 * A controller as a parameter file gives it: a combiner and its behaviours. Immutable.
 *
 * <pre>{@code
 * ControllerSpec spec = ControllerSpec.of(Part.of("blend"), Part.of("avoid-collision").with("weight", 2), Part.of("seek"));
 * Controller controller = spec.forBody(new Body(0.25, 2, 6), 1 / 60.0).create(seed);
 * }</pre>
 */
public final class ControllerSpec {
    private final Part combiner;
    private final List<Part> behaviours;

    private ControllerSpec(Part combiner, List<Part> behaviours) {
        this.combiner = combiner;
        this.behaviours = List.copyOf(behaviours);
    }

    public static ControllerSpec of(Part combiner, Part... behaviours) {
        return of(combiner, List.of(behaviours));
    }

    public static ControllerSpec of(Part combiner, List<Part> behaviours) {
        return new ControllerSpec(combiner, behaviours);
    }

    public Part combiner() {
        return combiner;
    }

    public List<Part> behaviours() {
        return behaviours;
    }

    /**
     * Checks the values, and derives those that are left out.
     *
     * @param interval the seconds between two decisions
     * @throws IllegalArgumentException for an unknown name or a value that is not allowed
     */
    public ControllerFactory forBody(Body body, double interval) {
        Body.requirePositive("interval", interval);
        return new ControllerFactory(this, body, interval);
    }
}
