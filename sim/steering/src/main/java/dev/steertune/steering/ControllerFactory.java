package dev.steertune.steering;

import dev.steertune.steering.internal.avoidance.Safety;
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
    private final boolean shareable;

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
        boolean stateless = network == null && safetyPart == null;
        for (ControllerSpec member : network == null ? List.of(spec) : spec.controllers()) {
            ResolvedController resolved = new ResolvedController(member, body, interval, safetyPart != null);
            members.add(resolved);
            CombinedBehaviours trial = resolved.create(0);
            anyRandom = anyRandom || trial.random();
            // A built-in behaviour differs between agents only by its random numbers. A game's own may keep any state.
            stateless = stateless && !trial.combiner().remembers() && !resolved.hasOwnBehaviour();
        }
        safety = safetyPart == null
                ? null
                : new Settings(
                        Safety.PARAMETERS,
                        safetyPart.resolve(Safety.PARAMETERS, body),
                        members.get(0).agent,
                        new Dice(0));
        random = anyRandom;
        shareable = stateless && !anyRandom;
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
        // Each member has its own dice from the same seed, so one that is always chosen steers as it does alone.
        CombinedBehaviours[] made = new CombinedBehaviours[members.size()];
        for (int i = 0; i < made.length; i++) {
            made[i] = members.get(i).create(seed);
        }
        if (chooser == null) {
            return new Controller(made, null, safety);
        }
        double period = policyValue(Policy.PERIOD);
        return new Controller(
                made, new Policy(made, body, interval, period, policyValue(Policy.RANGE), chooser), safety);
    }

    private double policyValue(Parameter parameter) {
        return spec.combiner().resolve(Policy.PARAMETERS, body)[Policy.PARAMETERS.indexOf(parameter)];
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
