package dev.steertune.steering.spi;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.internal.behaviour.DefaultBehaviours;
import dev.steertune.steering.internal.policy.Policy;
import dev.steertune.steering.internal.policy.PolicyFeatures;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.List;

/** What reading and training a policy need to know of it. */
@JavaOnly
public final class Policies {
    public static final String NAME = Policy.NAME;
    public static final String MEANING = Policy.MEANING;
    public static final Parameter PERIOD = Policy.PERIOD;
    public static final Parameter RANGE = Policy.RANGE;
    public static final List<Parameter> PARAMETERS = Policy.PARAMETERS;

    /** The {@code format} of a stored network. */
    public static final int NETWORK_FORMAT = PolicyFeatures.FORMAT;

    /** The names of the behaviours that head for a target. */
    public static final List<String> APPROACHES =
            DefaultBehaviours.APPROACHES.stream().map(BehaviourType::name).toList();

    private Policies() {}

    /** The number of inputs of a network that chooses among so many controllers. */
    public static int inputs(int choices) {
        return PolicyFeatures.count(choices);
    }
}
