package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A crowd shares one controller where that changes nothing. A new behaviour that remembers will fail here. */
class SharingTest {
    private final PreparedScenario crowd = Play.scene("""
            timeLimit: 2
            obstacles: [{type: circle, center: [4, 1], radius: 0.5}, {type: wall, from: [3, 3], to: [6, 4]}]
            pickups: [{at: [4, -1], radius: 0.2}]
            agents:
              - {count: 6, spawn: {min: [0, -1], max: [2, 2]}, route: {waypoints: [[8, 0]]}, %s}
            """.formatted(Play.BODY));

    private boolean isShared(SteeringFactory steeringFactory) {
        ScenarioSpec scenario = crowd.spec();
        return steeringFactory.isShareable(scenario, scenario.agentSpecs().get(0));
    }

    @Test
    void theOutcomeIsThatOfAControllerEach() {
        String behaviours = BuiltinSteeringTypes.INSTANCE.behaviours().keySet().stream()
                .filter(name -> isShared(Play.steeringFactory("blend", name)))
                .collect(Collectors.joining(", "));
        for (String combiner : Play.combiners()) {
            SteeringFactory steeringFactory = Play.steeringFactory(combiner, behaviours);
            SteeringFactory oneEach =
                    (scenario, agentSpec, seed) -> steeringFactory.create(crowd.spec(), agentSpec, seed);
            assertThat(isShared(steeringFactory)).as(combiner).isEqualTo(!combiner.contains("dither"));
            assertThat(Episode.play(crowd, steeringFactory, 1)).as(combiner).isEqualTo(Episode.play(crowd, oneEach, 1));
        }
    }

    @Test
    void diceAndMemoryAreNeverShared() {
        assertThat(isShared(Play.steeringFactory("blend", "seek, wander"))).isFalse();
        assertThat(isShared(Play.steeringFactory("{type: context, history: 0.2}", "seek")))
                .isFalse();
    }
}
