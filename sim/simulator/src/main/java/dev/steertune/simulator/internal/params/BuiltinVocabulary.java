package dev.steertune.simulator.internal.params;

import dev.steertune.simulator.internal.engine.EngineType;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.internal.Catalogue;
import dev.steertune.steering.internal.combiner.Lineup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The combiners and behaviours of {@code sim/steering}, with any that a game provides. */
public final class BuiltinVocabulary {
    public static final Vocabulary INSTANCE = vocabulary();

    /** These take wishes and not forces, and keep clear of things by themselves. */
    static final Set<String> TAKE_WISHES = Set.of("context", "pipeline");

    private BuiltinVocabulary() {}

    private static Vocabulary vocabulary() {
        Map<String, List<Parameter>> combiners = new LinkedHashMap<>();
        Map<String, List<Parameter>> behaviours = new LinkedHashMap<>();
        Catalogue.combiners().forEach((name, type) -> combiners.put(name, type.parameters()));
        Catalogue.behaviours().forEach((name, type) -> behaviours.put(name, Lineup.parametersOf(type)));
        return new Vocabulary(EngineType.BUILTIN, combiners, behaviours, BuiltinVocabulary::lineup);
    }

    private static List<String> lineup(String combiner, Set<Need> needs) {
        List<String> lineup = new ArrayList<>();
        if (!TAKE_WISHES.contains(combiner)) {
            lineup.addAll(List.of("avoid-collision", "separation"));
        } else if (needs.contains(Need.FLOCK)) {
            lineup.add("separation");
        }
        if (needs.contains(Need.ESCAPE)) {
            lineup.add(needs.contains(Need.ESCORT) ? "interpose" : "evade");
        }
        addIf(needs.contains(Need.CHASE), "pursue", lineup);
        addIf(needs.contains(Need.ESCORT), "offset-pursuit", lineup);
        addIf(needs.contains(Need.REST), "arrive", lineup);
        addIf(needs.contains(Need.TRAVEL), "seek", lineup);
        addIf(needs.contains(Need.FLOCK), "alignment", lineup);
        addIf(needs.contains(Need.FLOCK), "cohesion", lineup);
        addIf(needs.contains(Need.ROAM), "wander", lineup);
        return lineup;
    }

    private static void addIf(boolean needed, String behaviour, List<String> lineup) {
        if (needed) {
            lineup.add(behaviour);
        }
    }
}
