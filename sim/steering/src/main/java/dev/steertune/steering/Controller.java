package dev.steertune.steering;

import dev.steertune.steering.internal.avoidance.DeadlockBreaker;
import dev.steertune.steering.internal.avoidance.SafetyFilter;
import dev.steertune.steering.internal.avoidance.StuckRecovery;
import dev.steertune.steering.internal.combiner.CombinedBehaviours;
import dev.steertune.steering.internal.combiner.Orca;
import dev.steertune.steering.internal.combiner.WeightedBehaviours;
import dev.steertune.steering.internal.policy.Policy;
import dev.steertune.steering.internal.portable.EveryFrame;
import dev.steertune.steering.internal.portable.Exported;
import dev.steertune.steering.internal.portable.Internal;
import dev.steertune.steering.internal.portable.JavaOnly;
import dev.steertune.steering.spi.cost.CostModel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steers one agent. The simulator calls this exactly as a game does:
 *
 * <pre>{@code
 * controller.steer(seen, acceleration);
 * velocity.add(acceleration.x * dt, acceleration.y * dt).limit(maxSpeed);
 * x += velocity.x * dt;
 * y += velocity.y * dt;
 * }</pre>
 *
 * It may keep state between calls, so each agent needs its own, unless its factory says that it is {@linkplain
 * ControllerFactory#isShareable shareable}.
 */
@Exported
public final class Controller {
    /** One, or those that the policy chooses among. */
    CombinedBehaviours[] members;

    private final @Nullable Policy policy;
    /** It keeps nothing between decisions, so the controllers of a crowd may share one. */
    final @Nullable SafetyFilter filter;

    private final @Nullable DeadlockBreaker impatience;
    private final @Nullable StuckRecovery recovery;
    /** Not private, as the facade in C# uses it. */
    final Vector2 output = new Vector2();

    Controller(
            CombinedBehaviours[] members,
            @Nullable Policy policy,
            @Nullable Settings safety,
            @Nullable SafetyFilter filter) {
        this.members = members;
        this.policy = policy;
        this.filter = filter;
        impatience = safety == null ? null : new DeadlockBreaker(safety);
        recovery = safety == null ? null : new StuckRecovery(safety);
    }

    /** Decides once, and writes an acceleration within the body's limit. */
    @EveryFrame
    public void steer(Perception seen, Vector2 acceleration) {
        if (filter == null || impatience == null || recovery == null) {
            combine(seen);
        } else {
            if (recovery.isDue(seen)) {
                members[0].behaviours().wish(seen, recovery.askWishes(seen));
                recovery.beginIfWished(seen);
            }
            if (recovery.isActive()) {
                recovery.steer(seen, output);
                filter.squeeze(1);
            } else {
                impatience.turnTarget(seen);
                combine(seen);
                impatience.restoreTarget(seen);
                filter.squeeze(impatience.stalled());
            }
            filter.apply(seen, output);
        }
        acceleration.x = output.x;
        acceleration.y = output.y;
    }

    /**
     * Passes an acceleration through the safety filter, if this has one. {@link #steer} has done so already.
     *
     * @hidden
     */
    @Internal
    public void keepSafe(Perception seen, Vector2 acceleration) {
        if (impatience != null && filter != null) {
            filter.squeeze(impatience.stalled());
            filter.apply(seen, acceleration);
        }
    }

    /**
     * The highest speed along a unit vector that was safe at the last decision; infinite with no filter.
     *
     * @hidden
     */
    @Internal
    public double safeSpeed(double x, double y) {
        return filter == null ? Double.POSITIVE_INFINITY : filter.fastestAlong(x, y);
    }

    /**
     * Says which ways out of a deadlock it may take. One that queues or follows a mover is often slow by choice.
     *
     * @hidden
     */
    @Internal
    public void allowWaysOut(boolean sidestep, boolean recover, boolean onPlannedPath) {
        if (impatience != null && recovery != null) {
            impatience.allowSidestep(sidestep);
            recovery.allow(recover, onPlannedPath);
        }
    }

    /**
     * Whether the agent has ever been stuck and begun a recovery.
     *
     * @hidden
     */
    @Internal
    @JavaOnly
    public boolean hasRecovered() {
        return recovery != null && recovery.wasUsed();
    }

    /**
     * Whether it has a safety filter.
     *
     * @hidden
     */
    @Internal
    public boolean isFiltered() {
        return filter != null;
    }

    /**
     * The seconds of its {@code patience}; infinite if it never gives up its right of way.
     *
     * @hidden
     */
    @Internal
    public double yieldingPatience() {
        return impatience == null ? Double.POSITIVE_INFINITY : impatience.yieldingPatience();
    }

    /**
     * Whether it does its half of avoiding another agent.
     *
     * @hidden
     */
    @Internal
    public boolean givesWay() {
        return filter != null || members[0].combiner() instanceof Orca;
    }

    /**
     * Tells the safety filter how the body turns; until then it is a point mass.
     *
     * @hidden
     */
    @Internal
    public void setMotion(MotionModel motion) {
        if (filter != null && recovery != null) {
            filter.setMotion(motion);
            recovery.setMotion(motion);
        }
    }

    /** How far this needs to perceive a kind of thing, measured between the agent's surface and the thing's. */
    @EveryFrame
    public float range(Sense sense) {
        return withSafety(sense, policy == null ? members[0].range(sense) : policy.range(sense));
    }

    /**
     * The part of {@link #range} that the next decision needs. Between its choices a policy needs only the range of the chosen
     * controller, so asking this before each decision makes it cheaper. For any other controller it is the whole range.
     */
    @EveryFrame
    public float nextRange(Sense sense) {
        return withSafety(sense, policy == null ? members[0].range(sense) : policy.nextRange(sense));
    }

    /** Whether {@link #nextRange} can be less than {@link #range}. */
    public boolean rangeVaries() {
        return policy != null;
    }

    /** Forgets what it saw at earlier decisions, as it should after a teleport or a pause. */
    public void reset() {
        if (impatience != null && recovery != null) {
            impatience.reset();
            recovery.reset();
        }
        if (policy == null) {
            members[0].combiner().reset();
        } else {
            policy.reset();
        }
    }

    /** Changes the weight of every behaviour of this type, from the next decision on. */
    public void setWeight(String behaviour, float weight) {
        if (!WeightedBehaviours.WEIGHT.allows(weight)) {
            throw new IllegalArgumentException(
                    behaviour + ".weight is " + weight + "; give " + WeightedBehaviours.WEIGHT.allowed());
        }
        requirePresent(behaviour);
        for (CombinedBehaviours member : members) {
            member.behaviours().setWeight(behaviour, weight);
        }
    }

    /** Changes the priority of every behaviour of this type, from the next decision on. Lower numbers go first. */
    public void setPriority(String behaviour, int priority) {
        requirePresent(behaviour);
        for (CombinedBehaviours member : members) {
            member.behaviours().setPriority(behaviour, priority);
        }
    }

    /** Shows every later decision to a watcher, as for drawing it; null stops that. */
    public void watch(@Nullable Watcher watcher) {
        for (CombinedBehaviours member : members) {
            member.behaviours().watch(watcher);
        }
        if (policy != null) {
            policy.watch(watcher);
        }
    }

    /**
     * Whether it has a behaviour of this type.
     *
     * @hidden
     */
    @Internal
    public boolean has(String behaviour) {
        for (CombinedBehaviours member : members) {
            if (member.behaviours().has(behaviour)) {
                return true;
            }
        }
        return false;
    }

    /**
     * What its decisions cost.
     *
     * @hidden
     */
    @Internal
    @JavaOnly
    public CostModel costModel() {
        return new CostModel(List.of(members), filter != null, policy == null ? 0 : 1.0 / policy.decisionsPerChoice());
    }

    private void combine(Perception seen) {
        if (policy == null) {
            members[0].steer(seen, output);
        } else {
            policy.steer(seen, output);
        }
    }

    private float withSafety(Sense sense, float range) {
        return filter == null ? range : Math.max(range, filter.range(sense));
    }

    private void requirePresent(String behaviour) {
        if (has(behaviour)) {
            return;
        }
        List<String> names = new ArrayList<>();
        for (CombinedBehaviours member : members) {
            member.behaviours().addNamesTo(names);
        }
        throw new IllegalArgumentException(
                "this controller has no behaviour '" + behaviour + "'; use one of: " + String.join(", ", names));
    }
}
