package dev.steertune.simulator.internal.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.internal.params.BuiltinVocabulary;
import dev.steertune.simulator.internal.scenario.Scenario;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A crowd shares one controller where that changes nothing. A new behaviour that remembers will fail here. */
class SharingTest {
    private final Scene crowd = Play.scene("""
            timeLimit: 2
            obstacles: [{type: circle, center: [4, 1], radius: 0.5}, {type: wall, from: [3, 3], to: [6, 4]}]
            pickups: [{at: [4, -1], radius: 0.2}]
            agents:
              - {count: 6, spawn: {min: [0, -1], max: [2, 2]}, route: {waypoints: [[8, 0]]}, %s}
            """.formatted(Play.BODY));

    private boolean isShared(Brains brains) {
        Scenario scenario = crowd.scenario();
        return brains.isShareable(scenario, scenario.squads().get(0));
    }

    @Test
    void theOutcomeIsThatOfAControllerEach() {
        String behaviours = BuiltinVocabulary.INSTANCE.behaviours().keySet().stream()
                .filter(name -> !name.equals("wander"))
                .collect(Collectors.joining(", "));
        for (String combiner : Play.combiners()) {
            Brains brains = Play.brains(combiner, behaviours);
            Brains oneEach = (scenario, squad, seed) -> brains.create(crowd.scenario(), squad, seed);
            assertThat(isShared(brains)).as(combiner).isEqualTo(!combiner.contains("dither"));
            assertThat(Episode.play(crowd, brains, 1)).as(combiner).isEqualTo(Episode.play(crowd, oneEach, 1));
        }
    }

    @Test
    void diceAndMemoryAreNeverShared() {
        assertThat(isShared(Play.brains("blend", "seek, wander"))).isFalse();
        assertThat(isShared(Play.brains("{type: context, history: 0.2}", "seek")))
                .isFalse();
    }
}
