package dev.steertune.simulator.spi.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.Spawn;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DerivedScenariosTest {
    private static final BuiltinEngine ENGINE = new BuiltinEngine();
    private static final String BODY = "body: {radius: 0.5, maxSpeed: 2, maxAcceleration: 6}";

    private static Scenario read(String yaml) {
        return ENGINE.scenario(Documents.parse(yaml.replace("BODY", BODY), "test.yaml", Path.of("")));
    }

    @Test
    void scenariosShareTheirLevelHoweverManyOthersWereReadBetween() {
        String file = "{obstacles: [{type: circle, center: [%d, 5], radius: 1}], agents: [{start: [0, 0], BODY}]}";
        List<PreparedScenario> scenarios = IntStream.rangeClosed(0, 30)
                .mapToObj(i -> (PreparedScenario) read(file.formatted(i % 30)))
                .toList();

        assertThat(scenarios.get(30).template.level())
                .isSameAs(scenarios.get(0).template.level())
                .isNotSameAs(scenarios.get(1).template.level());
    }

    private static ScenarioSpec spec(Scenario scenario) {
        return ((PreparedScenario) scenario).spec();
    }

    private static List<ScenarioSpec> variations(Scenario scenario) {
        return IntStream.range(0, 60)
                .mapToObj(seed -> spec(ENGINE.variation(scenario, seed).orElseThrow()))
                .toList();
    }

    private static Point goal(AgentSpec agent) {
        return ((TaskSpec.Route) agent.task()).waypoints().get(0);
    }

    @Test
    void startsAndGoalsMoveButNeverThroughAWall() {
        // A lane from y = 1 to y = 3, with open space beyond its thin walls. Keys and numbers are spelt loosely.
        List<ScenarioSpec> variations = variations(read("""
                obstacles: [{type: wall, from: [-9, 1], to: [49, 1]}, {type: wall, From: [-9, "3"], TO: [49, 3]}]
                agents: {Start: [0, 2], heading: 45, BODY, Route: {way_points: [[40, 2]]}}
                """));

        assertThat(variations).allSatisfy(spec -> {
            double side =
                    Math.signum(((Obstacle.Wall) spec.obstacles().get(0)).from().y());
            AgentSpec agent = spec.agentSpecs().get(0);
            assertThat(spec.obstacles().get(1))
                    .isEqualTo(new Obstacle.Wall(new Point(-9, 3 * side), new Point(49, 3 * side)));
            assertThat(side * agent.spawn().min().y()).isBetween(1.5, 2.5);
            assertThat(side * goal(agent).y()).isBetween(1.5, 2.5);
            assertThat(side * agent.spawn().heading().orElseThrow()).isBetween(35.0, 55.0);
            assertThat(agent.body().radius()).isEqualTo(0.5);
            assertThat(agent.body().maxSpeed()).isCloseTo(2, within(0.11));
            assertThat(spec.timeStep()).isCloseTo(0.05, within(0.008));
        });
        assertThat(variations.stream()
                        .filter(spec -> goal(spec.agentSpecs().get(0)).y() < 0))
                .hasSizeBetween(15, 45);
        assertThat(variations.stream()
                        .map(spec -> goal(spec.agentSpecs().get(0)).x())
                        .distinct())
                .hasSizeGreaterThan(40);
        assertThat(variations.stream().map(ScenarioSpec::timeStep).distinct()).hasSizeGreaterThan(2);
    }

    @Test
    void movedAgentsDoNotOverlapAtTheirStartsOrGoals() {
        Scenario pair = read("""
                agents:
                  - {start: [0, 0], BODY, route: {waypoints: [[9, 0]]}}
                  - {start: [0, 1.1], BODY, route: {waypoints: [[9, 1.1]]}}
                """);

        assertThat(variations(pair)).extracting(ScenarioSpec::agentSpecs).allSatisfy(agents -> {
            assertThat(agents.get(0)
                            .spawn()
                            .min()
                            .distanceTo(agents.get(1).spawn().min()))
                    .isGreaterThan(1);
            assertThat(goal(agents.get(0)).distanceTo(goal(agents.get(1)))).isGreaterThan(1);
        });
    }

    @Test
    void everyShippedScenarioHasVariationsThatAWorkerReadsAlike() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("steertune.root"), "configs/scenarios"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        Scenario scenario = ENGINE.scenario(Documents.read(file));
                        for (int seed = 0; seed < 4; seed++) {
                            Scenario variation =
                                    ENGINE.variation(scenario, seed).orElseThrow();
                            assertThat(ENGINE.variation(scenario, seed)
                                            .orElseThrow()
                                            .json())
                                    .isEqualTo(variation.json());
                            assertThat(spec(ENGINE.scenario(Documents.parseJson(variation.json(), "sent"))))
                                    .usingRecursiveComparison()
                                    .isEqualTo(spec(variation));
                        }
                    });
        }
    }

    @Test
    void aThinnedHordeStaysDenseAndKeepsItsPrey() {
        String horde = """
                agents:
                  - {group: zombie, count: %d, spawn: {min: [0, 0], max: [40, 40]}, BODY, catch: {group: player}}
                  - {group: player, start: [60, 0], BODY, survive: {}, scored: false}
                """;

        List<AgentSpec> agents = spec(ENGINE.thinned(read(horde.formatted(320)), 1)
                        .orElseThrow())
                .agentSpecs();

        assertThat(agents).extracting(AgentSpec::count).containsExactly(64, 1);
        Spawn box = agents.get(0).spawn();
        assertThat(64
                        / ((box.max().x() - box.min().x())
                                * (box.max().y() - box.min().y())))
                .isBetween(0.12, 0.2);
        assertThat(ENGINE.thinned(read(horde.formatted(40)), 1)).isEmpty();
    }

    @Test
    void aThinnedRingKeepsAgentsThatMeetHeadOn() {
        String agents = IntStream.range(0, 100)
                .mapToObj(i -> {
                    double x = 30 * Math.cos(i * Math.PI / 50);
                    double y = 30 * Math.sin(i * Math.PI / 50);
                    return "{start: [%s, %s], BODY, route: {waypoints: [[%s, %s]]}}".formatted(x, y, -x, -y);
                })
                .collect(Collectors.joining(", ", "agents: [", "]"));

        List<AgentSpec> kept =
                spec(ENGINE.thinned(read(agents), 1).orElseThrow()).agentSpecs();

        assertThat(kept)
                .hasSize(33)
                .allMatch(agent ->
                        kept.stream().anyMatch(other -> other.spawn().min().distanceTo(goal(agent)) < 2));
    }

    @Test
    void anEpisodeStopsAtItsCutoffAndIsOtherwiseUnchanged() {
        Scenario scenario = read("agents: [{start: [0, 0], BODY, route: {waypoints: [[20, 0]]}}]");
        EpisodeRunner runner = ENGINE.runner(Documents.parse(
                "controllers: {default: {combiner: blend, behaviours: [seek]}}", "params.yaml", Path.of("")));
        List<String> metrics = ENGINE.metrics().stream().map(Metric::name).toList();

        Outcome cut = runner.play(scenario, 1, 4);

        assertThat(cut.ending()).isEqualTo(Outcome.CUT_OFF);
        assertThat(cut.value(metrics.indexOf(Metric.TIME))).isBetween(4.0, 4.06);
        assertThat(cut.value(metrics.indexOf(Metric.COMPLETED))).isZero();
        assertThat(runner.play(scenario, 1, 15)).isEqualTo(runner.play(scenario, 1));
    }
}
