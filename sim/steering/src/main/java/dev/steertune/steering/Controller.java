package dev.steertune.steering;

import dev.steertune.steering.internal.combiner.Combiner;
import dev.steertune.steering.internal.combiner.Lineup;
import dev.steertune.steering.internal.policy.Policy;
import java.util.Arrays;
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
public final class Controller {
    private final float maxAcceleration;
    /** Its own, or one for each controller of a policy. */
    private final Lineup[] lineups;

    private final Combiner combiner;

    Controller(Agent agent, Lineup lineup, Combiner combiner) {
        this.maxAcceleration = agent.maxAcceleration();
        this.lineups = new Lineup[] {lineup};
        this.combiner = combiner;
    }

    Controller(List<Controller> members, Policy policy) {
        // Each member keeps to the limit, and a second rounding would set it apart from the same controller alone.
        this.maxAcceleration = Float.POSITIVE_INFINITY;
        this.lineups = new Lineup[members.size()];
        Arrays.setAll(lineups, i -> members.get(i).lineups[0]);
        this.combiner = policy;
    }

    /** Decides once, and writes an acceleration within the body's limit. */
    public void steer(Perception seen, Vector2 acceleration) {
        combiner.steer(seen, acceleration);
        acceleration.limit(maxAcceleration);
    }

    /** How far this needs to perceive a kind of thing, measured between the agent's surface and the thing's. */
    public float range(Sense sense) {
        float range = combiner.range(sense);
        for (Lineup lineup : lineups) {
            range = Math.max(range, lineup.range(sense));
        }
        return range;
    }

    /**
     * The part of {@link #range} that the next decision needs. Between its choices a policy needs only what the chosen
     * controller does, so asking this before each decision makes it cheaper. For any other it is the whole range.
     */
    public float nextRange(Sense sense) {
        return combiner instanceof Policy policy ? policy.nextRange(sense) : range(sense);
    }

    /** Whether {@link #nextRange} is worth asking. */
    public boolean rangeVaries() {
        return combiner instanceof Policy;
    }

    /** Forgets what it saw at earlier decisions, as it should after a teleport or a pause. */
    public void reset() {
        combiner.reset();
    }

    /** Changes the weight of every behaviour of this type, from the next decision on. */
    public void setWeight(String behaviour, float weight) {
        for (Lineup lineup : lineups) {
            if (lineup.has(behaviour) || isUnknown(behaviour)) {
                lineup.setWeight(behaviour, weight);
            }
        }
    }

    /** Changes the priority of every behaviour of this type, from the next decision on. Lower numbers go first. */
    public void setPriority(String behaviour, int priority) {
        for (Lineup lineup : lineups) {
            if (lineup.has(behaviour) || isUnknown(behaviour)) {
                lineup.setPriority(behaviour, priority);
            }
        }
    }

    /** Shows every later decision to a watcher, as for drawing it; null stops that. */
    public void watch(@Nullable Watcher watcher) {
        for (Lineup lineup : lineups) {
            lineup.watch(watcher);
        }
        if (combiner instanceof Policy policy) {
            policy.watch(watcher);
        }
    }

    Combiner combiner() {
        return combiner;
    }

    /** A lineup refuses a behaviour that it lacks, which is right only if all the others lack it too. */
    private boolean isUnknown(String behaviour) {
        for (Lineup lineup : lineups) {
            if (lineup.has(behaviour)) {
                return false;
            }
        }
        return true;
    }
}
