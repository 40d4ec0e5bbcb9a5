package dev.steertune.steering.internal.combiner;

import dev.steertune.steering.Behaviour;
import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.StrongestWish;
import dev.steertune.steering.Unit;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Watcher;
import dev.steertune.steering.Wishes;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An agent's behaviours with their weights, ranked by priority and then as listed. Each is computed only on demand. */
public final class WeightedBehaviours {
    public static final Parameter WEIGHT = Parameter.log(
                    "weight", Unit.NONE, 1, 0.05, 20, "What the behaviour's output is multiplied by.")
            .allowing(0, Double.POSITIVE_INFINITY);
    public static final Parameter PRIORITY = Parameter.integer(
                    "priority", 1, 1, 9, "Its rank: lower goes first, and equals go as listed.")
            .allowing(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
            .onlyWhen("combiner", "priority", "priority-groups", "dither", "running-sum");
    public static final Parameter PROBABILITY = Parameter.linear(
                    "probability", Unit.SHARE, 0.9, 0.05, 1, "The chance that it is tried.")
            .onlyWhen("combiner", "dither");

    /** What every behaviour has beside its own parameters. */
    public static final List<Parameter> PARAMETERS = List.of(WEIGHT, PRIORITY, PROBABILITY);

    private static final class RankedBehaviour {
        final int listed;
        final String name;
        final Behaviour behaviour;
        final float probability;
        float weight;
        int priority;

        RankedBehaviour(int listed, BehaviourType type, Settings settings) {
            this.listed = listed;
            name = type.name();
            behaviour = type.factory().apply(settings);
            probability = settings.number(PROBABILITY);
            weight = settings.number(WEIGHT);
            priority = settings.integer(PRIORITY);
        }

        boolean precedes(RankedBehaviour other) {
            return priority < other.priority || (priority == other.priority && listed < other.listed);
        }
    }

    /** Passes a behaviour's wishes on, times its weight. */
    private static final class WeightedWishes implements Wishes {
        Wishes wishes = new StrongestWish();
        float weight;

        @Override
        public void add(float x, float y, float strength, float speed) {
            wishes.add(x, y, strength * weight, speed);
        }

        @Override
        public float fade(float share) {
            return wishes.fade(share);
        }
    }

    private final RankedBehaviour[] ranked;
    private final WeightedWishes weighted = new WeightedWishes();
    private int size;
    private @Nullable Watcher watcher;

    public WeightedBehaviours(int capacity) {
        ranked = new RankedBehaviour[capacity];
    }

    public static List<Parameter> parametersOf(BehaviourType type) {
        List<Parameter> all = new ArrayList<>(PARAMETERS);
        all.addAll(type.parameters());
        return all;
    }

    public void add(BehaviourType type, Settings settings) {
        ranked[size] = new RankedBehaviour(size, type, settings);
        size++;
        rank();
    }

    public int size() {
        return size;
    }

    int priority(int rank) {
        return ranked[rank].priority;
    }

    float probability(int rank) {
        return ranked[rank].probability;
    }

    /** Writes the weighted acceleration of the behaviour at this rank. */
    Vector2 force(int rank, Perception seen, Vector2 out) {
        RankedBehaviour entry = ranked[rank];
        if (entry.weight == 0) {
            return out.set(0, 0);
        }
        entry.behaviour.steer(seen, out);
        out.scale(entry.weight);
        if (watcher != null) {
            watcher.force(entry.name, out.x, out.y);
        }
        return out;
    }

    /** Gathers every behaviour's weighted wishes. */
    public void wish(Perception seen, Wishes wishes) {
        for (int rank = 0; rank < size; rank++) {
            wishOf(rank, seen, wishes);
        }
    }

    void wishOf(int rank, Perception seen, Wishes wishes) {
        RankedBehaviour entry = ranked[rank];
        if (entry.weight > 0) {
            weighted.wishes = wishes;
            weighted.weight = entry.weight;
            entry.behaviour.wish(seen, weighted);
        }
    }

    public float range(Sense sense) {
        float range = 0;
        for (RankedBehaviour entry : ranked) {
            range = Math.max(range, entry.behaviour.range(sense));
        }
        return range;
    }

    /** How many of them look at a kind of thing. */
    @JavaOnly
    public int countSensing(Sense sense) {
        int count = 0;
        for (RankedBehaviour entry : ranked) {
            count += entry.behaviour.range(sense) > 0 ? 1 : 0;
        }
        return count;
    }

    public void setWeight(String name, float weight) {

        for (RankedBehaviour entry : ranked) {
            entry.weight = entry.name.equals(name) ? weight : entry.weight;
        }
    }

    public void setPriority(String name, int priority) {

        for (RankedBehaviour entry : ranked) {
            entry.priority = entry.name.equals(name) ? priority : entry.priority;
        }
        rank();
    }

    public void watch(@Nullable Watcher watcher) {
        this.watcher = watcher;
    }

    public @Nullable Watcher watcher() {
        return watcher;
    }

    public boolean has(String name) {
        for (RankedBehaviour entry : ranked) {
            if (entry.name.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Adds those that the list lacks. */
    public void addNamesTo(List<String> names) {
        for (RankedBehaviour entry : ranked) {
            if (!names.contains(entry.name)) {
                names.add(entry.name);
            }
        }
    }

    /** An insertion sort, which allocates nothing, so a game may change priorities on every frame. */
    private void rank() {
        for (int i = 1; i < size; i++) {
            for (int j = i; j > 0 && ranked[j].precedes(ranked[j - 1]); j--) {
                RankedBehaviour swapped = ranked[j];
                ranked[j] = ranked[j - 1];
                ranked[j - 1] = swapped;
            }
        }
    }
}
