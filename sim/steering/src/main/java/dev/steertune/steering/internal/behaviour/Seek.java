package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Discs;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.internal.math.FloatMath;
import java.util.List;

/**
 * Heads for the target at full speed, or for a pick-up that is more interesting. Interest fades with distance, so the
 * ratio of the two weights sets how far the agent strays from its route.
 */
final class Seek extends GoalBehaviour {
    static final Parameter RANGE = Parameter.log(
                    "range",
                    Unit.REACH,
                    8,
                    1,
                    40,
                    "The distance over which interest fades; pick-ups beyond it go unseen.")
            .onlyWhen("scenarios", "pickups");
    static final Parameter PICKUP_WEIGHT = Parameter.linear(
                    "pickupWeight", Unit.SHARE, 1, 0, 1, "The interest in a pick-up.")
            .onlyWhen("scenarios", "pickups");
    static final Parameter WAYPOINT_WEIGHT = Parameter.log(
                    "waypointWeight", Unit.SHARE, 0.9, 0.05, 1, "The interest in the target.")
            .onlyWhen("scenarios", "pickups");
    static final Parameter WAYPOINT_FLOOR = Parameter.linear(
                    "waypointFloor",
                    Unit.SHARE,
                    0.7,
                    0.1,
                    1,
                    "The share of its interest that the target keeps at any distance.")
            .onlyWhen("scenarios", "pickups");
    static final BehaviourType TYPE = new BehaviourType(
            "seek",
            "Heads for the target at full speed, and for pick-ups on the way.",
            List.of(RANGE, PICKUP_WEIGHT, WAYPOINT_WEIGHT, WAYPOINT_FLOOR),
            Seek::new);

    private final float range;
    private final float pickupWeight;
    private final float waypointWeight;
    private final float waypointFloor;

    private Seek(Settings settings) {
        super(settings);
        range = settings.number(RANGE);
        pickupWeight = settings.number(PICKUP_WEIGHT);
        waypointWeight = settings.number(WAYPOINT_WEIGHT);
        waypointFloor = settings.number(WAYPOINT_FLOOR);
    }

    @Override
    public void wish(Perception seen, Wishes wishes) {
        Subject target = seen.target();
        if (target.isPresent()) {
            float left = Math.max(waypointFloor, interestAt(target.distance(), wishes));
            wishes.add(target.x(), target.y(), waypointWeight * left, agent.maxSpeed());
        }
        Discs pickups = seen.pickups();
        for (int i = 0; i < pickups.count(); i++) {
            float left = interestAt(FloatMath.length(pickups.x(i), pickups.y(i)), wishes);
            wishes.add(pickups.x(i), pickups.y(i), pickupWeight * left, agent.maxSpeed());
        }
    }

    private float interestAt(float distance, Wishes wishes) {
        return distance <= range ? wishes.fade(distance / range) : 0;
    }

    @Override
    public float range(Sense sense) {
        return sense == Sense.PICKUPS ? range : 0;
    }
}
