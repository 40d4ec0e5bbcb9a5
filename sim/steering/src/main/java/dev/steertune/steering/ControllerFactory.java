package dev.steertune.steering;

import dev.steertune.steering.internal.avoidance.Safety;
import dev.steertune.steering.internal.avoidance.SafetyFilter;
import dev.steertune.steering.internal.combiner.CombinedBehaviours;
import dev.steertune.steering.internal.policy.Policy;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.spi.policy.Chooser;
import dev.steertune.steering.spi.policy.NetworkChooser;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a controller for each agent of one kind. Safe to share between threads. */
public final class ControllerFactory {
    private final ControllerSpec spec;
    private final @Nullable Network network;
    private final Body body;
    private final double interval;
    private final List<ResolvedController> members = new ArrayList<>();
    private final @Nullable Settings safety;
    private final boolean random;
    /** Whether the combiner and the behaviours keep nothing between decisions. */
    private final boolean stateless;

    ControllerFactory(ControllerSpec spec, @Nullable Network network, Body body, double interval) {
        this.spec = spec;
        this.network = network;
        this.body = body;
        this.interval = interval;
        if (network != null) {
            // So that a bad value shows now.
            policyValue(Policy.PERIOD);
        }
        Part safetyPart = spec.safetyOrNull();
        boolean anyRandom = false;
        boolean remembers = network != null;
        for (ControllerSpec member : network == null ? List.of(spec) : spec.controllers()) {
            ResolvedController resolved = new ResolvedController(member, body, interval, safetyPart != null);
            members.add(resolved);
            CombinedBehaviours trial = resolved.create(0);
            anyRandom = anyRandom || trial.random();
            // A built-in behaviour differs between agents only by its random numbers. A game's own may keep any state.
            remembers = remembers || trial.combiner().remembers() || resolved.hasOwnBehaviour();
        }
        safety = safetyPart == null
                ? null
                : new Settings(
                        Safety.PARAMETERS,
                        safetyPart.resolve(Safety.PARAMETERS, body),
                        members.get(0).agent,
                        new Dice(0));
        random = anyRandom;
        stateless = !remembers && !anyRandom;
    }

    /** A controller for one agent. The same seed and perceptions always give the same outputs. */
    public Controller create(int seed) {
        return createWith(seed, network == null ? null : new NetworkChooser(network));
    }

    /**
     * As {@link #create}, with a chooser in the place of a policy's network.
     *
     * @hidden
     */
    @Internal
    public Controller createWith(int seed, @Nullable Chooser chooser) {
        return assemble(createMembers(seed), chooser, safety == null ? null : new SafetyFilter(safety));
    }

    /**
     * As {@link #create}, for an agent that moves like another and on the same thread. The two share all that keeps
     * nothing between decisions, since a whole controller for each of a crowd would not fit the processor's caches.
     *
     * @hidden
     */
    @Internal
    public Controller createSharing(Controller other, int seed) {
        if (isShareable()) {
            return other;
        }
        CombinedBehaviours[] own = stateless ? other.members : createMembers(seed);
        return assemble(own, network == null ? null : new NetworkChooser(network), other.filter);
    }

    /**
     * A controller that steers on as this one would, and whose behaviours a game may change or watch for one agent.
     *
     * @hidden
     */
    @Internal
    public Controller unshare(Controller shared, int seed) {
        if (isShareable()) {
            return create(seed);
        }
        if (stateless) {
            shared.members = createMembers(seed);
        }
        return shared;
    }

    /** Each member has its own dice from the same seed, so one that is always chosen steers as it does alone. */
    private CombinedBehaviours[] createMembers(int seed) {
        CombinedBehaviours[] made = new CombinedBehaviours[members.size()];
        for (int i = 0; i < made.length; i++) {
            made[i] = members.get(i).create(seed);
        }
        return made;
    }

    private Controller assemble(CombinedBehaviours[] made, @Nullable Chooser chooser, @Nullable SafetyFilter filter) {
        Policy policy = chooser == null
                ? null
                : new Policy(made, body, interval, policyValue(Policy.PERIOD), policyValue(Policy.RANGE), chooser);
        return new Controller(made, policy, safety, filter);
    }

    private double policyValue(Parameter parameter) {
        return spec.combiner().resolve(Policy.PARAMETERS, body)[Policy.PARAMETERS.indexOf(parameter)];
    }

    /**
     * Whether these controllers keep nothing from one decision to the next. One can then steer a whole crowd on its
     * thread, which is quicker than one for each agent.
     */
    public boolean isShareable() {
        return stateless && safety == null;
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
