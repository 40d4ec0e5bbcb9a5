package dev.steertune.steering.internal.catalogue;

import dev.steertune.steering.BehaviourProvider;
import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.internal.behaviour.Behaviours;
import dev.steertune.steering.internal.combiner.CombinerType;
import dev.steertune.steering.internal.portable.JavaOnly;
import dev.steertune.steering.internal.portable.Platform;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** Finds a behaviour or a combiner by its name: a built-in one, or in Java one that the game provides. */
public final class Catalogue {
    private static final Map<String, BehaviourType> BEHAVIOURS =
            byName(Platform.JAVA ? withProvided() : Behaviours.ALL);

    private Catalogue() {}

    @JavaOnly
    public static List<BehaviourType> behaviours() {
        return List.copyOf(BEHAVIOURS.values());
    }

    public static BehaviourType behaviour(String name) {
        BehaviourType type = BEHAVIOURS.get(name);
        if (type == null) {
            throw new IllegalArgumentException(unknown("behaviour", name, List.copyOf(BEHAVIOURS.keySet())));
        }
        return type;
    }

    public static CombinerType combiner(String name) {
        List<String> names = new ArrayList<>();
        for (CombinerType type : Combiners.ALL) {
            if (type.name().equals(name)) {
                return type;
            }
            names.add(type.name());
        }
        throw new IllegalArgumentException(unknown("combiner", name, names));
    }

    @JavaOnly
    private static List<BehaviourType> withProvided() {
        List<BehaviourType> all = new ArrayList<>(Behaviours.ALL);
        ServiceLoader.load(BehaviourProvider.class).forEach(provider -> all.addAll(provider.behaviours()));
        return all;
    }

    /** A later entry replaces an earlier one, so a game keeps its own behaviour if we add one of that name. */
    private static Map<String, BehaviourType> byName(List<BehaviourType> types) {
        Map<String, BehaviourType> byName = new LinkedHashMap<>();
        for (BehaviourType type : types) {
            byName.put(type.name(), type);
        }
        return byName;
    }

    private static String unknown(String kind, String name, List<String> known) {
        return "there is no " + kind + " '" + name + "'; use one of: " + String.join(", ", known);
    }
}
