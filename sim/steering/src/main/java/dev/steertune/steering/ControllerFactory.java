package dev.steertune.steering;

import dev.steertune.steering.internal.policy.Chooser;
import dev.steertune.steering.internal.policy.Policy;
import dev.steertune.steering.internal.portable.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Makes a controller for each agent of one kind. Safe to share between threads. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know that a method may be hidden.
public final class ControllerFactory {
    private final IntFunction<Controller> bySeed;
    private final boolean random;
    private final boolean shareable;

    private ControllerFactory(IntFunction<Controller> bySeed, boolean random, boolean shareable) {
        this.bySeed = bySeed;
        this.random = random;
        this.shareable = shareable;
    }

    static ControllerFactory single(ControllerSpec spec, Body body, double interval) {
        Blueprint blueprint = new Blueprint(spec, body, interval);
        return new ControllerFactory(blueprint::create, blueprint.isRandom(), blueprint.isShareable());
    }

    /** Each member has dice of its own from the same seed, so one that is always chosen steers as it does alone. */
    static ControllerFactory policy(ControllerSpec spec, Network network, Body body, double interval) {
        double[] values = spec.combiner().resolve(Policy.PARAMETERS, body);
        double period = values[Policy.PARAMETERS.indexOf(Policy.PERIOD)];
        double range = values[Policy.PARAMETERS.indexOf(Policy.RANGE)];
        List<String> combiners = spec.controllers().stream()
                .map(member -> member.combiner().type())
                .toList();
        List<Blueprint> blueprints = spec.controllers().stream()
                .map(member -> new Blueprint(member, body, interval))
                .toList();
        return new ControllerFactory(
                seed -> {
                    List<Controller> members = new ArrayList<>();
                    blueprints.forEach(blueprint -> members.add(blueprint.create(seed)));
                    return new Controller(
                            members,
                            new Policy(members, combiners, body, interval, period, range, Chooser.best(network)));
                },
                blueprints.stream().anyMatch(Blueprint::isRandom),
                false);
    }

    /** A controller for one agent. The same seed and perceptions always give the same outputs. */
    public Controller create(int seed) {
        return bySeed.apply(seed);
    }

    /**
     * Whether these controllers keep nothing from one decision to the next. One can then steer a whole crowd on its
     * thread, which is quicker than one for each agent.
     */
    public boolean isShareable() {
        return shareable;
    }

    /**
     * Whether the seed matters to these controllers.
     *
     * @hidden
     */
    @Internal
    public boolean isRandom() {
        return random;
    }
}
