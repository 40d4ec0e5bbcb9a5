package dev.steertune.steering.internal;

import dev.steertune.steering.BehaviourProvider;
import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.internal.behaviour.Behaviours;
import dev.steertune.steering.internal.combiner.CombinerType;
import dev.steertune.steering.internal.combiner.Combiners;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;

/** Every behaviour and combiner by name: the built-in ones, and those that a game provides. */
public final class Catalogue {
    private static final Map<String, BehaviourType> BEHAVIOURS = loadBehaviours();
    private static final Map<String, CombinerType> COMBINERS = index(Combiners.ALL, CombinerType::name);

    private Catalogue() {}

    public static Map<String, BehaviourType> behaviours() {
        return BEHAVIOURS;
    }

    public static Map<String, CombinerType> combiners() {
        return COMBINERS;
    }

    public static BehaviourType behaviour(String name) {
        return find("behaviour", name, BEHAVIOURS);
    }

    public static CombinerType combiner(String name) {
        return find("combiner", name, COMBINERS);
    }

    private static Map<String, BehaviourType> loadBehaviours() {
        List<BehaviourType> all = new ArrayList<>(Behaviours.ALL);
        ServiceLoader.load(BehaviourProvider.class).forEach(provider -> all.addAll(provider.behaviours()));
        return index(all, BehaviourType::name);
    }

    /** A later entry replaces an earlier one, so a game keeps its own behaviour if we add one of that name. */
    private static <T> Map<String, T> index(List<T> types, Function<T, String> name) {
        Map<String, T> byName = new LinkedHashMap<>();
        types.forEach(type -> byName.put(name.apply(type), type));
        return Collections.unmodifiableMap(byName);
    }

    private static <T> T find(String kind, String name, Map<String, T> known) {
        T type = known.get(name);
        if (type == null) {
            throw new IllegalArgumentException("there is no " + kind + " '" + name + "'; use one of " + known.keySet());
        }
        return type;
    }
}
