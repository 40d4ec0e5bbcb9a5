package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Discs;
import dev.steertune.steering.ForceBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.internal.math.FloatMath;
import java.util.List;

/** Pushes away from everything near, and harder from what is nearer. */
final class Separation extends ForceBehaviour {
    enum Falloff {
        /** From full strength at touching to none at the range. */
        LINEAR,
        SQUARED,
        /** Full strength at touching, and a quarter with the centres twice as far apart. */
        INVERSE_SQUARE
    }

    static final Parameter RANGE = Parameter.log("range", Unit.REACH, 0.7, 0.05, 4, "The gap within which it pushes.");
    static final Parameter FALLOFF =
            Parameter.choice("falloff", Falloff.SQUARED, "How the push weakens with distance.");
    static final Parameter OBSTACLES = Parameter.flag(
                    "obstacles", true, "Whether obstacles and walls push too, and not just what moves.")
            .onlyWhen("scenarios", "movers");
    static final BehaviourType TYPE = new BehaviourType(
            "separation",
            "Keeps its distance from agents and obstacles.",
            List.of(RANGE, FALLOFF, OBSTACLES),
            Separation::new);

    private final Vector2 nearest = new Vector2();
    private final float range;
    private final float perRange;
    private final Falloff falloff;
    private final boolean obstacles;

    private Separation(Settings settings) {
        super(settings);
        range = settings.number(RANGE);
        perRange = 1 / range;
        falloff = settings.choice(FALLOFF, Falloff.class);
        obstacles = settings.flag(OBSTACLES);
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        out.set(0, 0);
        pushFrom(seen.neighbours(), out);
        pushFrom(seen.strangers(), out);
        if (obstacles) {
            pushFrom(seen.obstacles(), out);
            for (int i = 0; i < seen.walls().count(); i++) {
                seen.walls().nearest(i, nearest);
                float push = push(nearest.x, nearest.y, 0);
                out.add(-nearest.x * push, -nearest.y * push);
            }
        }
        out.limit(1).scale(agent.maxAcceleration());
    }

    private void pushFrom(Discs discs, Vector2 sum) {
        float x = sum.x;
        float y = sum.y;
        for (int i = 0; i < discs.count(); i++) {
            float push = push(discs.x(i), discs.y(i), discs.radius(i));
            x -= discs.x(i) * push;
            y -= discs.y(i) * push;
        }
        sum.set(x, y);
    }

    /** The strength of a thing's push, divided by its distance. */
    private float push(float x, float y, float radius) {
        float touching = radius + agent.radius();
        float squared = x * x + y * y;
        if (squared > (touching + range) * (touching + range) || squared == 0) {
            return 0;
        }
        float distance = FloatMath.sqrt(squared);
        if (distance <= touching) {
            return 1 / distance;
        }
        if (falloff == Falloff.INVERSE_SQUARE) {
            return touching * touching / squared / distance;
        }
        float nearness = 1 - (distance - touching) * perRange;
        return (falloff == Falloff.SQUARED ? nearness * nearness : nearness) / distance;
    }

    @Override
    public float range(Sense sense) {
        return sense == Sense.MOVERS || (sense == Sense.OBSTACLES && obstacles) ? range : 0;
    }
}
