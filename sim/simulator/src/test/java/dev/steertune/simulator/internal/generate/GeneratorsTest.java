package dev.steertune.simulator.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.internal.engine.Stage;
import dev.steertune.simulator.internal.plan.Planner;
import dev.steertune.simulator.internal.scenario.Point;
import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.world.Brains;
import dev.steertune.simulator.internal.world.BuiltinEngine;
import dev.steertune.simulator.internal.world.Play;
import dev.steertune.simulator.internal.world.Scene;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
    private static List<Stage> generate(String entry) {
        return new BuiltinEngine().stages(Play.yaml(entry));
    }

    /** A careful driver, led by the planner, shows each one to be solvable without a collision and in time. */
    @ParameterizedTest
    @ValueSource(strings = {"obstacle-field", "corridors", "pickup-course"})
    void evenTheHardestAreSolvable(String layout) {
        Brains careful = Play.brains(
                "{type: pipeline, margin: 0.01, responseTime: 0.05, lookAhead: 0.3}", "{type: seek, pickupWeight: 0}");
        for (Stage stage : generate(
                "{generate: " + layout
                        + ", count: 15, difficulty: 1, plan: true, timeStep: 0.02, body: {radius: 0.25, maxSpeed: 1, maxAcceleration: 100}}")) {
            Scenario scenario = ((Scene) stage).scenario();
            assertThat(new Play((Scene) stage, careful, 1).metric("success"))
                    .as(stage.name())
                    .isEqualTo(1);
            Planner planner = new Planner(scenario.obstacles(), 0.25);
            assertThat(scenario.pickups())
                    .allMatch(
                            pickup -> planner.path(new Point(0, 0), pickup.at()).isPresent());
        }
    }

    @Test
    void theSeedAloneDecidesAndMoreOnlyAdds() {
        List<String> three = generate("{generate: corridors, count: 3, seed: 5}").stream()
                .map(Stage::json)
                .toList();
        assertThat(generate("{generate: corridors, count: 4, seed: 5}").stream().map(Stage::json))
                .startsWith(three.toArray(String[]::new));
        List<Stage> both = Stream.of("5", "6")
                .flatMap(seed -> generate("{generate: corridors, count: 3, seed: " + seed + "}").stream())
                .toList();
        assertThat(both.stream().map(stage -> ((Scene) stage).scenario().obstacles()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aLayoutScalesWithTheBody() {
        Scenario metres =
                ((Scene) generate("{generate: pickup-course, count: 1}").get(0)).scenario();
        Scenario pixels = ((Scene) generate(
                                "{generate: pickup-course, count: 1, body: {radius: 25, maxSpeed: 200, maxAcceleration: 600}}")
                        .get(0))
                .scenario();
        assertThat(pixels.pickups().get(3).at().x())
                .isCloseTo(100 * metres.pickups().get(3).at().x(), within(1e-6));
        assertThat(pixels.timeLimit()).isEqualTo(metres.timeLimit());
    }
}
