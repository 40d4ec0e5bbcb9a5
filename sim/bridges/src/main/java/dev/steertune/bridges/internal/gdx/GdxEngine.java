package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.internal.params.ParameterFile;
import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.scenario.Squad;
import dev.steertune.simulator.internal.world.Brain;
import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.simulator.internal.world.WorldEngine;

/** Plays the simulator's worlds with the real gdx-ai's behaviours. */
final class GdxEngine extends WorldEngine {
    GdxEngine() {
        super(GdxVocabulary.INSTANCE);
    }

    @Override
    public Brains brains(ParameterFile parameters) {
        return new Brains() {
            @Override
            public Brain create(Scenario scenario, Squad squad, int seed) {
                Design design = Design.of(parameters.controllerOf(squad.group()), squad.body());
                return GdxBrain.of(design, new Scenery(squad.body()), new Ambience(scenario.decisionInterval(), seed));
            }

            @Override
            public boolean isRandom(Scenario scenario, Squad squad) {
                return parameters.controllerOf(squad.group()).behaviours().stream()
                        .anyMatch(part -> part.type().equals(Recipes.WANDER));
            }
        };
    }
}
