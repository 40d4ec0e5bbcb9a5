package dev.steertune.steering.internal.behaviour;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Chooses the behaviours to tune when a job lists none. */
@JavaOnly
public final class DefaultBehaviours {
    /** Those that head for a target. A policy's variants change their weight, or replace them with a detour. */
    public static final List<BehaviourType> APPROACHES = List.of(Seek.TYPE, Arrive.TYPE, Pursue.TYPE, FollowPath.TYPE);

    private DefaultBehaviours() {}

    /**
     * The most urgent comes first.
     *
     * @param avoids whether the combiner avoids obstacles by itself
     * @param required what the scenarios require, by the names that {@code onlyWhen("scenarios", ...)} takes
     */
    public static List<BehaviourType> of(boolean avoids, Set<String> required) {
        List<BehaviourType> chosen = new ArrayList<>();
        addIf(!avoids, AvoidCollision.TYPE, chosen);
        addIf(!avoids || required.contains("flock"), Separation.TYPE, chosen);
        addIf(required.contains("escape"), required.contains("escort") ? Interpose.TYPE : Evade.TYPE, chosen);
        addIf(required.contains("chase"), Pursue.TYPE, chosen);
        addIf(required.contains("escort"), OffsetPursuit.TYPE, chosen);
        addIf(required.contains("rest"), Arrive.TYPE, chosen);
        addIf(required.contains("travel"), Seek.TYPE, chosen);
        addIf(required.contains("flock"), Alignment.TYPE, chosen);
        addIf(required.contains("flock"), Cohesion.TYPE, chosen);
        addIf(required.contains("roam"), Wander.TYPE, chosen);
        return chosen;
    }

    private static void addIf(boolean needed, BehaviourType type, List<BehaviourType> chosen) {
        if (needed) {
            chosen.add(type);
        }
    }
}
