package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.scenario.AgentSpec;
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
        AgentSpec agents = crowd.spec().agentSpecs().get(0);
        AgentSteering first = steeringFactory.create(crowd.spec(), agents, 0);
        return steeringFactory.createSharing(first, crowd.spec(), agents, 1) == first;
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
    void agentsThatShareASafetyFilterKeepTheirOwnMemory() {
        PreparedScenario jam = Play.scene("""
                timeLimit: 8
                obstacles: [{type: wall, from: [3, 0.6], to: [3, 4]}, {type: wall, from: [3, -0.6], to: [3, -4]}]
                agents:
                  - {count: 6, spawn: {min: [0, -2], max: [2, 2]}, route: {waypoints: [[4.5, 0]], plan: true}, %1$s}
                  - {count: 3, spawn: {min: [5, -2], max: [7, 2]}, route: {waypoints: [[0, 0]], plan: true}, %1$s}
                """.formatted(Play.BODY));
        for (String combiner : Play.combiners()) {
            SteeringFactory sharing = Play.steeringFactory(Play.yaml(
                    "controllers: {default: {combiner: " + combiner + ", behaviours: [seek], safety: true}}"));
            SteeringFactory oneEach = (scenario, agentSpec, seed) -> sharing.create(jam.spec(), agentSpec, seed);
            assertThat(Episode.play(jam, sharing, 1)).as(combiner).isEqualTo(Episode.play(jam, oneEach, 1));
        }
    }

    @Test
    void diceAndMemoryAreNeverShared() {
        assertThat(isShared(Play.steeringFactory("blend", "seek, wander"))).isFalse();
        assertThat(isShared(Play.steeringFactory("{type: context, history: 0.2}", "seek")))
                .isFalse();
    }
}
