package dev.steertune.steering.internal.policy;

import dev.steertune.steering.Body;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Watcher;
import dev.steertune.steering.internal.combiner.CombinedBehaviours;
import dev.steertune.steering.spi.policy.Chooser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets one of several controllers steer, and chooses again every few decisions. Only the chosen one costs anything. */
@SuppressWarnings("EnumOrdinal") // The other languages have no EnumMap.
public final class Policy {
    public static final String NAME = "policy";
    public static final String MEANING = "Chooses among its `controllers` as the agent moves, by a `network` that"
            + " 'steertune train' learns. It has no behaviours, and no parameters but these.";
    public static final Parameter PERIOD = Parameter.log(
            "period", Unit.REACH_TIME, 0.75, 0.75, 0.75, "The time between two choices, rounded to whole decisions.");
    public static final Parameter RANGE = Parameter.log(
            "range", Unit.REACH, 3, 3, 3, "How far it looks for still things; twice as far for moving ones.");
    public static final List<Parameter> PARAMETERS = List.of(PERIOD, RANGE);

    private final CombinedBehaviours[] controllers;
    private final PolicyFeatures features;
    private final Chooser chooser;
    private final int decisionsPerChoice;
    /** For each sense: each controller's range, and last the longest of those and of the features'. */
    private final float[][] ranges = new float[Sense.values().length][];

    private @Nullable Watcher watcher;
    private int chosen;
    private int decisionsLeft;

    /** The interval and the period are in seconds. */
    public Policy(
            CombinedBehaviours[] controllers,
            Body body,
            double interval,
            double period,
            double range,
            Chooser chooser) {
        this.controllers = controllers;
        this.chooser = chooser;
        for (Sense sense : Sense.values()) {
            ranges[sense.ordinal()] = rangesOf(sense, (float) range);
        }
        decisionsPerChoice = (int) Math.max(1, Math.floor(period / interval + 0.5));
        features = new PolicyFeatures(body, (float) range, decisionsPerChoice * interval, this.controllers.length);
    }

    public void steer(Perception seen, Vector2 out) {
        if (decisionsLeft == 0) {
            choose(seen);
        }
        decisionsLeft--;
        if (watcher != null) {
            watcher.chosen(chosen, controllers[chosen].name());
        }
        controllers[chosen].steer(seen, out);
    }

    private void choose(Perception seen) {
        int next = chooser.choose(features.of(seen, chosen));
        if (next != chosen) {
            // What it remembers is from where the agent was when it last steered.
            controllers[next].combiner().reset();
            chosen = next;
        }
        decisionsLeft = decisionsPerChoice;
    }

    public float range(Sense sense) {
        return ranges[sense.ordinal()][controllers.length];
    }

    /** A decision that begins with a choice may be made by any controller. */
    public float nextRange(Sense sense) {
        return ranges[sense.ordinal()][decisionsLeft == 0 ? controllers.length : chosen];
    }

    private float[] rangesOf(Sense sense, float own) {
        float[] each = new float[controllers.length + 1];
        float furthest = sense == Sense.PICKUPS ? 0 : sense == Sense.MOVERS ? MoverFeatures.RANGES * own : own;
        for (int i = 0; i < controllers.length; i++) {
            each[i] = controllers[i].range(sense);
            furthest = Math.max(furthest, each[i]);
        }
        each[controllers.length] = furthest;
        return each;
    }

    public int decisionsPerChoice() {
        return decisionsPerChoice;
    }

    public void reset() {
        features.reset();
        chosen = 0;
        decisionsLeft = 0;
        controllers[0].combiner().reset();
    }

    public void watch(@Nullable Watcher watcher) {
        this.watcher = watcher;
    }
}
