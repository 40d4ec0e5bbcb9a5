package dev.steertune.bridges.internal.gdx;

import static dev.steertune.bridges.internal.gdx.GdxBehaviourInput.BODIES;
import static dev.steertune.bridges.internal.gdx.GdxBehaviourInput.COVER;
import static dev.steertune.bridges.internal.gdx.GdxBehaviourInput.FLOCK;
import static dev.steertune.bridges.internal.gdx.GdxBehaviourInput.LEADER;
import static dev.steertune.bridges.internal.gdx.GdxBehaviourInput.TARGET;
import static dev.steertune.bridges.internal.gdx.GdxBehaviourInput.THREAT;

import com.badlogic.gdx.ai.steer.Proximity;
import com.badlogic.gdx.ai.steer.Steerable;
import com.badlogic.gdx.ai.steer.behaviors.Alignment;
import com.badlogic.gdx.ai.steer.behaviors.Arrive;
import com.badlogic.gdx.ai.steer.behaviors.Cohesion;
import com.badlogic.gdx.ai.steer.behaviors.CollisionAvoidance;
import com.badlogic.gdx.ai.steer.behaviors.Evade;
import com.badlogic.gdx.ai.steer.behaviors.Flee;
import com.badlogic.gdx.ai.steer.behaviors.Hide;
import com.badlogic.gdx.ai.steer.behaviors.Interpose;
import com.badlogic.gdx.ai.steer.behaviors.Pursue;
import com.badlogic.gdx.ai.steer.behaviors.Seek;
import com.badlogic.gdx.ai.steer.behaviors.Separation;
import com.badlogic.gdx.ai.steer.behaviors.Wander;
import com.badlogic.gdx.ai.steer.proximities.RadiusProximity;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Unit;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The behaviours of gdx-ai that can be tuned. Parameters have gdx-ai's own names where they have its units. */
final class GdxBehaviourTypes {
    static final Parameter RADIUS = Parameter.log("radius", Unit.REACH, 2, 0.3, 10, "Its RadiusProximity's radius.");

    private static final Parameter TOLERANCE =
            Parameter.linear("arrivalTolerance", Unit.RADIUS, 0, 0, 1, "Within this distance it does nothing.");
    private static final Parameter DECELERATION =
            Parameter.log("decelerationRadius", Unit.REACH, 2, 0.1, 10, "Within this distance it slows down.");
    private static final Parameter TIME_TO_TARGET =
            Parameter.log("timeToTarget", Unit.START_TIME, 0.3, 0.1, 10, "The time in which to correct its velocity.");
    private static final Parameter PREDICTION =
            Parameter.log("maxPredictionTime", Unit.REACH_TIME, 3, 0.1, 20, "How far ahead it predicts the other.");
    private static final Parameter SATURATION = Parameter.log(
            "saturation",
            Unit.RADIUS,
            1,
            0.2,
            8,
            "The distance between centres within which it pushes with all force.");
    private static final Parameter BEHIND =
            Parameter.log("distanceFromBoundary", Unit.RADIUS, 2, 1, 8, "How far behind its cover it stands.");
    private static final Parameter RATIO = Parameter.linear(
            "interpositionRatio", Unit.SHARE, 0.5, 0, 1, "Where it stands, from the leader at 0 to the threat at 1.");
    private static final Parameter WANDER_OFFSET =
            Parameter.log("wanderOffset", Unit.REACH, 2, 0.2, 10, "How far ahead its circle lies.");
    private static final Parameter WANDER_RADIUS =
            Parameter.log("wanderRadius", Unit.REACH, 1, 0.1, 10, "The radius of that circle.");
    private static final Parameter WANDER_RATE = Parameter.log(
            "wanderRate",
            Unit.NONE,
            360,
            10,
            3600,
            "The most that its aim moves round the circle, in degrees a second.");

    static final GdxBehaviourType SEEK = new GdxBehaviourType(
            "seek",
            Set.of(TARGET),
            List.of(),
            (seen, values) -> new Seek<>(seen.owner, seen.target),
            "new Seek<Vector2>(owner, target)");
    static final GdxBehaviourType FLEE = new GdxBehaviourType(
            "flee",
            Set.of(THREAT),
            List.of(),
            (seen, values) -> new Flee<>(seen.owner, seen.threat),
            "new Flee<Vector2>(owner, threat)");
    static final GdxBehaviourType ARRIVE = arriving(
            "arrive",
            Set.of(TARGET),
            List.of(),
            (seen, values) -> new Arrive<>(seen.owner, seen.target),
            "new Arrive<Vector2>(owner, target)");
    static final GdxBehaviourType FOLLOW_LEADER = arriving(
            "follow-leader",
            Set.of(LEADER),
            List.of(),
            (seen, values) -> new Arrive<>(seen.owner, seen.leader),
            "new Arrive<Vector2>(owner, leader)");
    static final GdxBehaviourType INTERPOSE = arriving(
            "interpose",
            Set.of(LEADER, THREAT),
            List.of(RATIO),
            (seen, values) -> new Interpose<>(seen.owner, seen.leader, seen.threat, values.of(RATIO)),
            "new Interpose<Vector2>(owner, leader, threat, ${interpositionRatio})");
    static final GdxBehaviourType HIDE = arriving(
            "hide",
            Set.of(THREAT, COVER),
            List.of(RADIUS, BEHIND),
            (seen, values) -> new Hide<>(seen.owner, seen.threat, near(seen, seen.cover, values))
                    .setDistanceFromBoundary(values.of(BEHIND)),
            "new Hide<Vector2>(owner, threat, " + near(COVER) + ")\n.setDistanceFromBoundary(${distanceFromBoundary})");
    static final GdxBehaviourType PURSUE = new GdxBehaviourType(
            "pursue",
            Set.of(TARGET),
            List.of(PREDICTION),
            (seen, values) -> new Pursue<>(seen.owner, seen.target, values.of(PREDICTION)),
            "new Pursue<Vector2>(owner, target, ${maxPredictionTime})");
    static final GdxBehaviourType EVADE = new GdxBehaviourType(
            "evade",
            Set.of(THREAT),
            List.of(PREDICTION),
            (seen, values) -> new Evade<>(seen.owner, seen.threat, values.of(PREDICTION)),
            "new Evade<Vector2>(owner, threat, ${maxPredictionTime})");
    static final GdxBehaviourType WANDER = new GdxBehaviourType(
            "wander",
            Set.of(),
            List.of(WANDER_OFFSET, WANDER_RADIUS, WANDER_RATE),
            (seen, values) -> new Wander<>(seen.owner)
                    .setWanderOffset(values.of(WANDER_OFFSET))
                    .setWanderRadius(values.of(WANDER_RADIUS))
                    .setWanderRate(values.of(WANDER_RATE) * MathUtils.degreesToRadians),
            """
                    new Wander<Vector2>(owner)
                    .setWanderOffset(${wanderOffset})
                    .setWanderRadius(${wanderRadius})
                    .setWanderRate(${wanderRate} * MathUtils.degreesToRadians)""");
    static final GdxBehaviourType SEPARATION = new GdxBehaviourType(
            "separation",
            Set.of(BODIES),
            List.of(RADIUS, SATURATION),
            (seen, values) -> new Separation<>(seen.owner, near(seen, seen.bodies, values))
                    .setDecayCoefficient(
                            values.of(SATURATION) * values.of(SATURATION) * seen.owner.getMaxLinearAcceleration()),
            "new Separation<Vector2>(owner, " + near(BODIES)
                    + ")\n.setDecayCoefficient(${saturation} * ${saturation} * MAX_LINEAR_ACCELERATION)");
    static final GdxBehaviourType ALIGNMENT = new GdxBehaviourType(
            "alignment",
            Set.of(FLOCK),
            List.of(RADIUS),
            (seen, values) -> new Alignment<>(seen.owner, near(seen, seen.flock, values)),
            "new Alignment<Vector2>(owner, " + near(FLOCK) + ")");
    static final GdxBehaviourType COHESION = new GdxBehaviourType(
            "cohesion",
            Set.of(FLOCK),
            List.of(RADIUS),
            (seen, values) -> new Cohesion<>(seen.owner, near(seen, seen.flock, values)),
            "new Cohesion<Vector2>(owner, " + near(FLOCK) + ")");
    static final GdxBehaviourType COLLISION_AVOIDANCE = new GdxBehaviourType(
            "collision-avoidance",
            Set.of(BODIES),
            List.of(RADIUS),
            (seen, values) -> new CollisionAvoidance<>(seen.owner, near(seen, seen.bodies, values)),
            "new CollisionAvoidance<Vector2>(\nowner, " + near(BODIES) + ")");

    static final List<GdxBehaviourType> ALL = List.of(
            SEEK,
            FLEE,
            ARRIVE,
            FOLLOW_LEADER,
            INTERPOSE,
            HIDE,
            PURSUE,
            EVADE,
            WANDER,
            SEPARATION,
            ALIGNMENT,
            COHESION,
            COLLISION_AVOIDANCE,
            GdxRaycastAvoidance.TYPE);

    private GdxBehaviourTypes() {}

    static GdxBehaviourType named(String name) {
        return ALL.stream().filter(type -> type.name().equals(name)).findFirst().orElseThrow();
    }

    /** Arrive, or one of its subclasses. */
    private static GdxBehaviourType arriving(
            String name,
            Set<GdxBehaviourInput> inputs,
            List<Parameter> own,
            BiFunction<GdxPerception, GdxParameterValues, Arrive<Vector2>> build,
            String source) {
        return new GdxBehaviourType(
                name,
                inputs,
                Stream.concat(own.stream(), Stream.of(TOLERANCE, DECELERATION, TIME_TO_TARGET))
                        .toList(),
                (seen, values) -> build.apply(seen, values)
                        .setArrivalTolerance(values.of(TOLERANCE))
                        .setDecelerationRadius(values.of(DECELERATION))
                        .setTimeToTarget(values.of(TIME_TO_TARGET)),
                source + """

                        .setArrivalTolerance(${arrivalTolerance})
                        .setDecelerationRadius(${decelerationRadius})
                        .setTimeToTarget(${timeToTarget})""");
    }

    private static Proximity<Vector2> near(
            GdxPerception seen, Iterable<? extends Steerable<Vector2>> things, GdxParameterValues values) {
        return new RadiusProximity<>(seen.owner, things, values.of(RADIUS));
    }

    private static String near(GdxBehaviourInput things) {
        return "new RadiusProximity<Vector2>(owner, " + things.variable() + ", ${radius})";
    }
}
