package dev.steertune.steering;

import dev.steertune.steering.internal.behaviour.Behaviours;
import dev.steertune.steering.internal.catalogue.Catalogue;
import dev.steertune.steering.internal.combiner.CombinedBehaviours;
import dev.steertune.steering.internal.combiner.Combiner;
import dev.steertune.steering.internal.combiner.CombinerType;
import dev.steertune.steering.internal.combiner.Handedness;
import dev.steertune.steering.internal.combiner.WeightedBehaviours;
import java.util.ArrayList;
import java.util.List;

/** A combiner and its behaviours, with every parameter's value worked out for a body. Makes them for each agent. */
final class ResolvedController {
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and shared by all agents.
    private record ResolvedBehaviour(BehaviourType type, List<Parameter> parameters, double[] values) {}

    private final CombinerType combiner;
    private final double[] combinerValues;
    private final List<ResolvedBehaviour> behaviours = new ArrayList<>();
    final Agent agent;

    ResolvedController(ControllerSpec spec, Body body, double interval, boolean filtered) {
        combiner = Catalogue.combiner(spec.combiner().type());
        combinerValues = spec.combiner().resolve(combiner.parameters(), body);
        double responseTime = combinerValues[combiner.parameters().indexOf(CombinerType.RESPONSE_TIME)];
        boolean standard = combinerValues[combiner.parameters().indexOf(CombinerType.HANDEDNESS)]
                == CombinerType.HANDEDNESS.standard();
        agent = new Agent(
                body, interval, responseTime, (standard ? Handedness.RIGHT : Handedness.LEFT).sign(), filtered);
        for (Part part : spec.behaviours()) {
            BehaviourType type = Catalogue.behaviour(part.type());
            List<Parameter> parameters = WeightedBehaviours.parametersOf(type);
            behaviours.add(new ResolvedBehaviour(type, parameters, part.resolve(parameters, body)));
        }
    }

    CombinedBehaviours create(int seed) {
        Dice dice = new Dice(seed);
        boolean random = false;
        WeightedBehaviours weighted = new WeightedBehaviours(behaviours.size());
        for (ResolvedBehaviour behaviour : behaviours) {
            Settings own = new Settings(behaviour.parameters, behaviour.values, agent, dice);
            weighted.add(behaviour.type, own);
            random = random || own.isRandom();
        }
        Settings settings = new Settings(combiner.parameters(), combinerValues, agent, dice);
        Combiner made = combiner.factory().apply(settings, weighted);
        return new CombinedBehaviours(
                combiner.name(), made, weighted, agent.maxAcceleration(), random || settings.isRandom());
    }

    /** Whether it has a behaviour that the game provides. */
    boolean hasOwnBehaviour() {
        for (ResolvedBehaviour behaviour : behaviours) {
            if (!Behaviours.ALL.contains(behaviour.type)) {
                return true;
            }
        }
        return false;
    }
}
