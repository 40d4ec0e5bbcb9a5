package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import java.util.List;

/** The built-in behaviours. A new one is a file in this package and a line here. */
public final class Behaviours {
    public static final List<BehaviourType> ALL = List.of(
            Seek.TYPE,
            Flee.TYPE,
            Arrive.TYPE,
            Pursue.TYPE,
            Evade.TYPE,
            Wander.TYPE,
            Hide.TYPE,
            Interpose.TYPE,
            OffsetPursuit.TYPE,
            FollowPath.TYPE,
            Detour.TYPE,
            Separation.TYPE,
            Alignment.TYPE,
            Cohesion.TYPE,
            AvoidCone.TYPE,
            AvoidCollision.TYPE,
            AvoidRays.TYPE,
            AvoidBox.TYPE);

    private Behaviours() {}
}
