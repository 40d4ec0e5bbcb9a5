package dev.steertune.steering;

import dev.steertune.steering.internal.Catalogue;
import dev.steertune.steering.internal.behaviour.Behaviours;
import dev.steertune.steering.internal.combiner.CombinerType;
import dev.steertune.steering.internal.combiner.Handedness;
import dev.steertune.steering.internal.combiner.Lineup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A combiner and its behaviours, with every value worked out for a body. */
final class Blueprint {
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and shared by all agents.
    private record Resolved(BehaviourType type, List<Parameter> parameters, double[] values) {}

    private final CombinerType combiner;
    private final double[] combinerValues;
    private final List<Resolved> behaviours = new ArrayList<>();
    private final Agent agent;
    private final boolean random;
    private final boolean shareable;

    Blueprint(ControllerSpec spec, Body body, double interval) {
        combiner = Catalogue.combiner(spec.combiner().type());
        combinerValues = spec.combiner().resolve(combiner.parameters(), body);
        double responseTime = combinerValues[combiner.parameters().indexOf(CombinerType.RESPONSE_TIME)];
        boolean standard = combinerValues[combiner.parameters().indexOf(CombinerType.HANDEDNESS)]
                == CombinerType.HANDEDNESS.standard();
        agent = new Agent(body, interval, responseTime, standard ? Handedness.RIGHT : Handedness.LEFT);
        for (Part part : spec.behaviours()) {
            BehaviourType type = Catalogue.behaviour(part.type());
            List<Parameter> parameters = Lineup.parametersOf(type);
            behaviours.add(new Resolved(type, parameters, part.resolve(parameters, body)));
        }
        // A trial controller shows whether any of its parts asks for dice.
        boolean[] asked = {false};
        Controller trial = create(() -> {
            asked[0] = true;
            return new Dice(0);
        });
        random = asked[0];
        // Only dice make a built-in behaviour differ between agents; of a game's own, nothing is known.
        shareable = !random
                && !trial.combiner().remembers()
                && behaviours.stream().allMatch(behaviour -> Behaviours.ALL.contains(behaviour.type));
    }

    Controller create(int seed) {
        Dice dice = new Dice(seed);
        return create(() -> dice);
    }

    boolean isRandom() {
        return random;
    }

    boolean isShareable() {
        return shareable;
    }

    private Controller create(Supplier<Dice> dice) {
        Lineup lineup = new Lineup(behaviours.size());
        for (Resolved behaviour : behaviours) {
            lineup.add(behaviour.type, new Settings(behaviour.parameters, behaviour.values, agent, dice));
        }
        Settings settings = new Settings(combiner.parameters(), combinerValues, agent, dice);
        return new Controller(agent, lineup, combiner.factory().apply(settings, lineup));
    }
}
