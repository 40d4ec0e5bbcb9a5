package dev.steertune.steering;

import dev.steertune.steering.internal.combiner.Combiner;
import dev.steertune.steering.internal.combiner.Lineup;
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
 * It keeps state between calls, so each agent needs its own.
 */
public final class Controller {
    private final float maxAcceleration;
    private final Lineup lineup;
    private final Combiner combiner;

    Controller(Agent agent, Lineup lineup, Combiner combiner) {
        this.maxAcceleration = agent.maxAcceleration();
        this.lineup = lineup;
        this.combiner = combiner;
    }

    /** Decides once, and writes an acceleration within the body's limit. */
    public void steer(Perception seen, Vector2 acceleration) {
        combiner.steer(seen, acceleration);
        acceleration.limit(maxAcceleration);
    }

    /** How far this needs to perceive a kind of thing, measured between the agent's surface and the thing's. */
    public float range(Sense sense) {
        return Math.max(combiner.range(sense), lineup.range(sense));
    }

    /** Changes the weight of every behaviour of this type, from the next decision on. */
    public void setWeight(String behaviour, float weight) {
        lineup.setWeight(behaviour, weight);
    }

    /** Changes the priority of every behaviour of this type, from the next decision on. Lower numbers go first. */
    public void setPriority(String behaviour, int priority) {
        lineup.setPriority(behaviour, priority);
    }

    /** Shows every later decision to a watcher, as for drawing it; null stops that. */
    public void watch(@Nullable Watcher watcher) {
        lineup.watch(watcher);
    }
}
