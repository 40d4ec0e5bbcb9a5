package dev.steertune.steering;

import dev.steertune.steering.internal.avoidance.Safety;
import dev.steertune.steering.internal.policy.Policy;
import dev.steertune.steering.internal.policy.PolicyFeatures;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A controller as a parameter file gives it: a combiner, its behaviours and perhaps a safety filter. Immutable.
 *
 * <pre>{@code
 * ControllerSpec spec = ControllerSpec.of(Part.of("blend"), Part.of("avoid-collision").with("weight", 2), Part.of("seek"));
 * Controller controller = spec.forBody(new Body(0.25, 2, 6), 1 / 60.0).create(seed);
 * }</pre>
 */
public final class ControllerSpec {
    private final Part combiner;
    private final List<Part> behaviours;
    private final List<ControllerSpec> controllers;
    private final @Nullable Network network;
    private final @Nullable Part safety;

    private ControllerSpec(
            Part combiner,
            List<Part> behaviours,
            List<ControllerSpec> controllers,
            @Nullable Network network,
            @Nullable Part safety) {
        this.combiner = combiner;
        this.behaviours = List.copyOf(behaviours);
        this.controllers = List.copyOf(controllers);
        this.network = network;
        this.safety = safety;
    }

    @JavaOnly
    public static ControllerSpec of(Part combiner, Part... behaviours) {
        return of(combiner, List.of(behaviours));
    }

    public static ControllerSpec of(Part combiner, List<Part> behaviours) {
        return new ControllerSpec(combiner, behaviours, List.of(), null, null);
    }

    /**
     * A policy, which lets the controller with the network's highest output steer.
     *
     * @param combiner of the type {@code policy}
     * @throws IllegalArgumentException if the network does not fit the controllers, or one of them is a policy
     */
    public static ControllerSpec policy(Part combiner, List<ControllerSpec> controllers, Network network) {
        boolean valid = combiner.type().equals(Policy.NAME);
        for (ControllerSpec member : controllers) {
            valid = valid && member.network == null;
            if (member.safety != null) {
                throw new IllegalArgumentException(
                        "a policy's controllers have no safety filter; give it to the policy");
            }
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "give a policy's combiner the type 'policy', and give none of its controllers that type");
        }
        int choices = controllers.size();
        if (network.inputs() != PolicyFeatures.count(choices) || network.outputs() != choices) {
            throw new IllegalArgumentException("the network has " + network.inputs() + " inputs and "
                    + network.outputs() + " outputs; for these controllers give one with "
                    + PolicyFeatures.count(choices)
                    + " and " + choices);
        }
        return new ControllerSpec(combiner, List.of(), controllers, network, null);
    }

    /**
     * The same controller with a safety filter: {@code spec.withSafety(Part.of("safety").with("margin", 0.05))}.
     *
     * @throws IllegalArgumentException if the part is not of the type {@code safety}
     */
    public ControllerSpec withSafety(Part values) {
        if (!values.type().equals(Safety.NAME)) {
            throw new IllegalArgumentException(
                    "the filter's type is '" + values.type() + "'; give it the type 'safety'");
        }
        return new ControllerSpec(combiner, behaviours, controllers, network, values);
    }

    /** The safety filter's values, if it has one. */
    @JavaOnly
    public Optional<Part> safety() {
        return Optional.ofNullable(safety);
    }

    @Nullable
    Part safetyOrNull() {
        return safety;
    }

    public Part combiner() {
        return combiner;
    }

    /** None for a policy. */
    public List<Part> behaviours() {
        return behaviours;
    }

    /** Those that a policy chooses among; none for any other combiner. */
    public List<ControllerSpec> controllers() {
        return controllers;
    }

    /** Present only for a policy. */
    @JavaOnly
    public Optional<Network> network() {
        return Optional.ofNullable(network);
    }

    /**
     * Checks the values, and derives those that are left out.
     *
     * @param interval the seconds between two decisions
     * @throws IllegalArgumentException for an unknown name or a value that is not allowed
     */
    public ControllerFactory forBody(Body body, double interval) {
        Body.requirePositive("interval", interval);
        return new ControllerFactory(this, network, body, interval);
    }
}
