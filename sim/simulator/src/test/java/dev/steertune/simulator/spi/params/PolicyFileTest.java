package dev.steertune.simulator.spi.params;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.controller.NetworkJson;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.simulation.Play;
import dev.steertune.steering.Network;
import dev.steertune.steering.spi.Policies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyFileTest {
    private static final String SEEK = "{combiner: blend, behaviours: [seek]}";
    private static final String IDLE = "{combiner: blend, behaviours: [flee]}";

    private static String policy(String controllers, float... biases) {
        Network network = Network.of(new float[Policies.inputs(biases.length)][biases.length], biases);
        return "controllers: {default: {combiner: {type: policy, controllers: [" + controllers + "], network: "
                + Json.line(NetworkJson.json(network)) + "}}}";
    }

    @Test
    void theHighestOutputSteers() {
        String scenario = "agents: [{start: [0, 0], " + Play.BODY + ", route: {waypoints: [[4, 0]]}}]";
        Play alone = new Play(scenario, Play.steeringFactory("blend", "seek"));
        Play seeking = new Play(scenario, Play.steeringFactory(Play.yaml(policy(IDLE + ", " + SEEK, 0, 0.00001f))));
        Play idle = new Play(scenario, Play.steeringFactory(Play.yaml(policy(IDLE + ", " + SEEK, 0, 0))));

        assertThat(seeking.steps).isEqualTo(alone.steps);
        assertThat(idle.metric("distance")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [seek]},         | [seek]}, {combiner: blend, behaviours: [seek]}, | weights has 35 rows, but the features of a policy with 3 controllers need 36
            "biases":[1,2]   | "biases":[1]      | biases has 1 numbers, but the layer's outputs need 2
            "biases":[1,2]   | "biases":[1,heavy] | biases[1] is
            "format":1       | "format":2        | format
            network:         | netwrok:          | network
            combiner: blend  | combiner: policy  | controllers[0].combiner
            {default: {      | {default: {behaviours: [seek], | move them into its controllers
            """)
    void aDamagedPolicyIsRefusedWithItsPlace(String good, String bad, String message) {
        String text = policy(SEEK + ", " + IDLE, 1, 2).replace(good, bad);
        assertThatThrownBy(() -> Play.steeringFactory(Play.yaml(text)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test.yaml:1")
                .hasMessageContaining(message);
    }

    @Test
    void aBarePolicyPointsToTrain() {
        assertThatThrownBy(() -> Play.steeringFactory(Play.yaml("controllers: {default: {combiner: policy}}")))
                .hasMessageContaining("steertune train");
    }
}
