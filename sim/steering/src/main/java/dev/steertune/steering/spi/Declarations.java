package dev.steertune.steering.spi;

import dev.steertune.steering.BehaviourType;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.internal.avoidance.Safety;
import dev.steertune.steering.internal.behaviour.Behaviours;
import dev.steertune.steering.internal.behaviour.DefaultBehaviours;
import dev.steertune.steering.internal.catalogue.Catalogue;
import dev.steertune.steering.internal.catalogue.Combiners;
import dev.steertune.steering.internal.combiner.CombinerInput;
import dev.steertune.steering.internal.combiner.CombinerType;
import dev.steertune.steering.internal.combiner.WeightedBehaviours;
import dev.steertune.steering.internal.context.ContextSteering;
import dev.steertune.steering.internal.context.Solver;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Everything that a parameter file can name, for the modules that read, tune and describe such files. */
@JavaOnly
public final class Declarations {
    public static final Parameter WEIGHT = WeightedBehaviours.WEIGHT;
    public static final Parameter PRIORITY = WeightedBehaviours.PRIORITY;
    public static final Parameter RESPONSE_TIME = CombinerType.RESPONSE_TIME;

    /** What every behaviour has beside its own parameters. */
    public static final List<Parameter> OF_EVERY_BEHAVIOUR = WeightedBehaviours.PARAMETERS;

    /** The values under a controller's {@code safety} key. */
    public static final Declaration SAFETY = new Declaration(Safety.NAME, Safety.MEANING, Safety.PARAMETERS);

    private Declarations() {}

    /** The built-in behaviours, and those that a game provides. */
    public static List<Declaration> behaviours() {
        return Catalogue.behaviours().stream()
                .map(type -> new Declaration(type.name(), type.meaning(), WeightedBehaviours.parametersOf(type)))
                .toList();
    }

    /** False for a behaviour that a game provides, under a new name or in the place of a built-in one. */
    public static boolean isBuiltIn(String behaviour) {
        return Catalogue.behaviours().stream()
                .anyMatch(type -> type.name().equals(behaviour) && Behaviours.ALL.contains(type));
    }

    /** The first is the default. A policy is not among them: see {@link Policies}. */
    public static List<Declaration> combiners() {
        return Combiners.ALL.stream()
                .map(type -> new Declaration(type.name(), type.meaning(), type.parameters()))
                .toList();
    }

    /** Whether a combiner takes goals and avoids obstacles by itself. The others take forces. */
    public static boolean takesGoals(String combiner) {
        return Combiners.ALL.stream()
                .anyMatch(type -> type.name().equals(combiner) && type.input() == CombinerInput.GOALS);
    }

    /** The behaviours to tune under a combiner when a job lists none, for what its scenarios require. */
    public static List<String> defaultBehaviours(String combiner, Set<String> required) {
        return DefaultBehaviours.of(takesGoals(combiner), required).stream()
                .map(BehaviourType::name)
                .toList();
    }

    /** The solvers of context steering, each with the parameters that only some solvers read. */
    public static List<Declaration> solvers() {
        return Stream.of(Solver.values()).map(Declarations::solver).toList();
    }

    private static Declaration solver(Solver solver) {
        String name = solver.name().toLowerCase(Locale.ROOT);
        List<Parameter> own = ContextSteering.TYPE.parameters().stream()
                .filter(parameter ->
                        parameter.conditions().getOrDefault("solver", List.of()).contains(name))
                .toList();
        return new Declaration(name, solver.meaning(), own);
    }
}
