package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.spi.cast.ShapeCast;
import dev.steertune.steering.spi.math.Degrees;
import java.util.List;

/**
 * Casts rays ahead, and seeks a point that stands off the nearest hit along its normal. A single ray ignores the
 * agent's width; whiskers see corners coming, but can trap the agent in one.
 */
final class AvoidRays extends GoalBehaviour {
    enum Layout {
        SINGLE,
        /** One ray from each flank. */
        PARALLEL,
        /** A central ray and two shorter ones at an angle. */
        WHISKERS
    }

    static final Parameter LAYOUT = Parameter.choice("layout", Layout.WHISKERS, "How the rays are laid out.");
    static final Parameter LENGTH =
            Parameter.log("length", Unit.REACH, 2, 0.5, 8, "A ray's length from the agent's centre.");
    static final Parameter STAND_OFF =
            Parameter.log("standOff", Unit.REACH, 1.5, 0.3, 6, "How far from the hit it aims.");
    static final Parameter WHISKER_ANGLE = Parameter.linear(
                    "whiskerAngle", Unit.DEGREES, 35, 5, 90, "A whisker's angle from the heading.")
            .onlyWhen("layout", "whiskers");
    static final Parameter WHISKER_SHARE = Parameter.linear(
                    "whiskerShare", Unit.SHARE, 0.6, 0.1, 1, "A whisker's length, as a share of the central ray's.")
            .onlyWhen("layout", "whiskers");
    static final BehaviourType TYPE = new BehaviourType(
            "avoid-rays",
            "Steers off whatever its rays hit.",
            List.of(LAYOUT, LENGTH, STAND_OFF, WHISKER_ANGLE, WHISKER_SHARE),
            AvoidRays::new);

    private final ShapeCast cast = new ShapeCast();
    private final Vector2 whisker = new Vector2();
    private final Vector2 aim = new Vector2();
    private final Layout layout;
    private final float length;
    private final float standOff;
    private final float whiskerLength;
    private final float whiskerCos;
    private final float whiskerSin;
    private float nearest;

    private AvoidRays(Settings settings) {
        super(settings);
        layout = settings.choice(LAYOUT, Layout.class);
        length = settings.number(LENGTH);
        standOff = settings.number(STAND_OFF);
        whiskerLength = length * settings.number(WHISKER_SHARE);
        whiskerCos = Degrees.cos(settings.number(WHISKER_ANGLE));
        whiskerSin = Degrees.sin(settings.number(WHISKER_ANGLE));
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Vector2 heading = seen.heading();
        nearest = length;
        if (layout != Layout.PARALLEL) {
            ray(seen, 0, 0, heading, length);
        }
        if (layout != Layout.SINGLE) {
            // The first of two equal hits wins, and one on the off side turns the agent to its own hand.
            sideRay(seen, -agent.hand());
            sideRay(seen, agent.hand());
        }
        if (nearest < length) {
            wishes.addDirection(aim.x, aim.y, 1, agent.maxSpeed());
        }
    }

    private void sideRay(Perception seen, float side) {
        Vector2 heading = seen.heading();
        if (layout == Layout.PARALLEL) {
            ray(seen, -heading.y * side * agent.radius(), heading.x * side * agent.radius(), heading, length);
        } else {
            whisker.set(heading.x, heading.y).rotate(whiskerCos, side * whiskerSin);
            ray(seen, 0, 0, whisker, whiskerLength);
        }
    }

    private void ray(Perception seen, float x, float y, Vector2 direction, float reach) {
        if (cast.start(x, y, direction.x, direction.y, Math.min(reach, nearest), 0)
                .hitsAnything(seen)) {
            nearest = cast.distance();
            aim.set(x + direction.x * nearest, y + direction.y * nearest)
                    .add(cast.normal().x * standOff, cast.normal().y * standOff);
        }
    }

    @Override
    public float range(Sense sense) {
        return sense == Sense.PICKUPS ? 0 : length;
    }
}
