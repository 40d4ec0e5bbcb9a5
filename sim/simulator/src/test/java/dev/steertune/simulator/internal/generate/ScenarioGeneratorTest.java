package dev.steertune.simulator.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.path.ShortestPaths;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import dev.steertune.simulator.spi.simulation.Play;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioGeneratorTest {
    private static List<Scenario> generate(String entry) {
        return new BuiltinEngine().scenarios(Play.yaml(entry));
    }

    /** A careful driver, led by the planner, shows each one to be solvable without a collision and in time. */
    @ParameterizedTest
    @ValueSource(strings = {"obstacle-field", "corridors", "pickup-course"})
    void evenTheHardestAreSolvable(String layout) {
        SteeringFactory careful = Play.steeringFactory(
                "{type: pipeline, margin: 0.01, responseTime: 0.05, lookAhead: 0.3}", "{type: seek, pickupWeight: 0}");
        for (Scenario stage : generate(
                "{generate: " + layout
                        + ", count: 15, difficulty: 1, plan: true, timeStep: 0.02, body: {radius: 0.25, maxSpeed: 1, maxAcceleration: 100}}")) {
            ScenarioSpec scenario = ((PreparedScenario) stage).spec();
            assertThat(new Play((PreparedScenario) stage, careful, 1).metric("success"))
                    .as(stage.name())
                    .isEqualTo(1);
            ShortestPaths planner = new ShortestPaths(scenario.obstacles(), 0.25);
            assertThat(scenario.pickups())
                    .allMatch(
                            pickup -> planner.path(new Point(0, 0), pickup.at()).isPresent());
        }
    }

    @Test
    void theSeedAloneDecidesAndMoreOnlyAdds() {
        List<String> three = generate("{generate: corridors, count: 3, seed: 5}").stream()
                .map(Scenario::json)
                .toList();
        assertThat(generate("{generate: corridors, count: 4, seed: 5}").stream().map(Scenario::json))
                .startsWith(three.toArray(String[]::new));
        List<Scenario> both = Stream.of("5", "6")
                .flatMap(seed -> generate("{generate: corridors, count: 3, seed: " + seed + "}").stream())
                .toList();
        assertThat(both.stream().map(stage -> ((PreparedScenario) stage).spec().obstacles()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aLayoutScalesWithTheBody() {
        ScenarioSpec metres = ((PreparedScenario)
                        generate("{generate: pickup-course, count: 1}").get(0))
                .spec();
        ScenarioSpec pixels = ((PreparedScenario) generate(
                                "{generate: pickup-course, count: 1, body: {radius: 25, maxSpeed: 200, maxAcceleration: 600}}")
                        .get(0))
                .spec();
        assertThat(pixels.pickups().get(3).at().x())
                .isCloseTo(100 * metres.pickups().get(3).at().x(), within(1e-6));
        assertThat(pixels.timeLimit()).isEqualTo(metres.timeLimit());
    }
}
