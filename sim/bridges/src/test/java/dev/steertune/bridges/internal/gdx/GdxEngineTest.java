package dev.steertune.bridges.internal.gdx;

import static dev.steertune.bridges.internal.gdx.Fixtures.ENGINE;
import static dev.steertune.bridges.internal.gdx.Fixtures.crossing;
import static dev.steertune.bridges.internal.gdx.Fixtures.parameters;
import static dev.steertune.bridges.internal.gdx.Fixtures.steeringFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Vector2;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GdxEngineTest {
    /** The agent moves along +x at speed 1, with its target 4 along +y, a wall 1 ahead and a rock 2 behind. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Seek pays no heed to the velocity.
            blend    | seek                                                                  | 0    | 6
            blend    | {type: arrive, decelerationRadius: 8, timeToTarget: 0.5}              | -2   | 2
            blend    | {type: separation, radius: 3, saturation: 1, weight: 2}               | 3    | 0
            blend    | {type: separation, radius: 1.4}                                       | 0    | 0
            blend    | {type: raycast-obstacle-avoidance, rays: single, rayLength: 1.1}      | 6    | 0
            blend    | {type: raycast-obstacle-avoidance, rayLength: 1.1, distanceFromBoundary: 1} | -6 | 0
            blend    | {type: raycast-obstacle-avoidance, rays: single, rayLength: 0.9}      | 0    | 0
            # There is no threat.
            blend    | flee, hide, interpose                                                 | 0    | 0
            priority | {type: seek, priority: 2}, {type: separation, radius: 3, saturation: 1} | 1.5 | 0
            {type: priority, threshold: 0.3} | {type: seek, priority: 2}, {type: separation, radius: 3, saturation: 1} | 0 | 6
            """)
    void steersAsGdxAisFormulasSay(String combiner, String behaviours, float x, float y) {
        Perception seen = new Perception();
        seen.velocity().set(1, 0);
        seen.target().set(0, 4);
        seen.walls().add(1, -0.1f, 1, 0.1f);
        seen.obstacles().add(-2, 0, 0.5f);
        Vector2 acceleration = new Vector2();
        steering(combiner, behaviours).steer(seen, acceleration);
        assertThat(new float[] {acceleration.x, acceleration.y}).containsExactly(new float[] {x, y}, within(1e-4f));
    }

    @Test
    void perceivesAsFarAsItsBehavioursLook() {
        AgentSteering steering = steering(
                "blend",
                "{type: cohesion, radius: 9}, {type: raycast-obstacle-avoidance, rayLength: 2, whiskerLength: 3}");
        assertThat(List.of(steering.range(Sense.OBSTACLES), steering.range(Sense.MOVERS)))
                .containsExactly(3f, 9f);
    }

    @Test
    void parallelEpisodesShareNeitherClockNorDice() {
        EpisodeRunner runner = ENGINE.runner(parameters("blend", "wander, separation, {type: arrive, weight: 2}"));
        PreparedScenario scene = crossing("{type: circle, center: [5, 0.1], radius: 0.3}");
        List<Outcome> alone = LongStream.range(0, 100)
                .mapToObj(seed -> runner.play(scene, seed))
                .toList();
        assertThat(alone).doesNotHaveDuplicates();
        assertThat(LongStream.range(0, 100)
                        .parallel()
                        .mapToObj(seed -> runner.play(scene, seed))
                        .toList())
                .isEqualTo(alone);
        assertThat(runner.usesSeed(scene)).isTrue();
        assertThat(ENGINE.runner(parameters("blend", "seek")).usesSeed(scene)).isFalse();
    }

    @Test
    void theManualListsEveryBehaviourWithItsParameters() throws IOException {
        List<String> manual = Files.readAllLines(Path.of(System.getProperty("steertune.root"), "docs/engines.md"));
        for (GdxBehaviourType type : GdxBehaviourTypes.ALL) {
            assertThat(manual)
                    .filteredOn(line -> line.startsWith("| `" + type.name() + "` "))
                    .singleElement()
                    .matches(row ->
                            type.parameters().stream().map(Parameter::name).allMatch(row::contains));
        }
    }

    private static AgentSteering steering(String combiner, String behaviours) {
        PreparedScenario scene = crossing("");
        return steeringFactory(parameters(combiner, behaviours))
                .create(scene.spec(), scene.spec().agentSpecs().get(0), 1);
    }
}
