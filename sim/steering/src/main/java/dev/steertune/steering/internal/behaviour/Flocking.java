package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.Discs;
import dev.steertune.steering.GoalBehaviour;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Unit;

/** What alignment and cohesion share: the neighbours within a range. */
abstract class Flocking extends GoalBehaviour {
    static final Parameter RANGE = Parameter.log(
            "range", Unit.REACH, 3, 0.5, 12, "The gap within which an agent of its group is a neighbour.");

    private final float range;

    Flocking(Settings settings) {
        super(settings);
        range = settings.number(RANGE);
    }

    final boolean isNear(Discs neighbours, int i) {
        float within = range + agent.radius() + neighbours.radius(i);
        return neighbours.x(i) * neighbours.x(i) + neighbours.y(i) * neighbours.y(i) <= within * within;
    }

    @Override
    public final float range(Sense sense) {
        return sense == Sense.MOVERS ? range : 0;
    }
}
