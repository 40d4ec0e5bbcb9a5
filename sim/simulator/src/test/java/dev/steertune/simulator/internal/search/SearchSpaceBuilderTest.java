package dev.steertune.simulator.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import dev.steertune.simulator.spi.simulation.Play;
import dev.steertune.steering.ControllerSpec;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchSpaceBuilderTest {
    private static final String AGENT =
            "{start: [0, 0], body: {radius: 0.5, maxSpeed: 2, maxAcceleration: 4}, route: {waypoints: [[9, 0]]}}";

    private final BuiltinEngine engine = new BuiltinEngine();

    private List<SearchSpace> spaces(String job, String... agents) {
        Node node = Play.yaml(job);
        Scenario stage = Play.scene("agents: " + (agents.length == 0 ? List.of(AGENT) : List.of(agents)));
        return engine.searchSpaces(node, node.get("start"), List.of(stage));
    }

    private static Dimension dimension(SearchSpace space, String name) {
        return space.dimensions().stream()
                .filter(dimension -> dimension.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> names(SearchSpace space) {
        return space.dimensions().stream().map(Dimension::name).toList();
    }

    private static JsonNode atStart(SearchSpace space) {
        return space.parameterFile(
                space.dimensions().stream().mapToDouble(Dimension::start).toArray());
    }

    @Test
    void withNothingSaidEveryCombinerCompetesAndAFileLeavesNoValueOut() {
        List<SearchSpace> spaces = spaces("{}");
        assertThat(spaces.stream().map(SearchSpace::name)).containsExactlyElementsOf(Play.combiners());
        for (SearchSpace space : spaces) {
            ControllerSpec spec =
                    engine.read(Documents.of(atStart(space), "params")).controllerOf("anyone");
            assertThat(spec.combiner().values())
                    .hasSameSizeAs(BuiltinSteeringTypes.INSTANCE.combiners().get(space.name()));
            assertThat(spec.behaviours())
                    .allMatch(part -> part.values().size()
                            == BuiltinSteeringTypes.INSTANCE
                                    .behaviours()
                                    .get(part.type())
                                    .size());
        }
    }

    @Test
    void theSafetyFilterIsSearchedUnlessTheJobTurnsItOffOrPinsIt() {
        assertThat(spaces("{}")).allSatisfy(space -> {
            assertThat(names(space)).contains("safety.margin").doesNotContain("safety.sidestep");
            assertThat(atStart(space).at("/controllers/default/safety/margin").asDouble())
                    .isEqualTo(0.05);
        });
        assertThat(names(spaces("{}", AGENT, AGENT.replace("[0, 0]", "[0, 3]")).get(0)))
                .contains("safety.sidestep");

        SearchSpace off = spaces("controllers: {default: {safety: false}}").get(0);
        assertThat(names(off)).noneMatch(name -> name.startsWith("safety"));
        assertThat(atStart(off).findValues("safety")).isEmpty();

        SearchSpace pinned =
                spaces("controllers: {default: {safety: {Margin: 0.3}}}").get(0);
        assertThat(names(pinned)).contains("safety.braking").doesNotContain("safety.margin");
        assertThat(atStart(pinned).at("/controllers/default/safety/margin").asDouble())
                .isEqualTo(0.3);
    }

    @Test
    void aStartWithNoFilterStaysTheBaselineAndEveryOtherCandidateHasOne() {
        List<SearchSpace> spaces = spaces("start: {controllers: {default: {combiner: blend, behaviours: [seek]}}}");
        double[] moved =
                spaces.get(0).dimensions().stream().mapToDouble(Dimension::max).toArray();

        assertThat(atStart(spaces.get(0)).findValues("safety")).isEmpty();
        assertThat(spaces.get(0).parameterFile(moved).findValues("safety")).hasSize(1);
        assertThat(atStart(spaces.get(1)).findValues("safety")).hasSize(1);
    }

    @Test
    void rangesDeriveFromTheBody() {
        SearchSpace context = spaces("combiners: [context]").get(0);
        // The reach is 0.5 + 2^2 / (2 * 4) = 1, and the start time 0.5 s.
        assertThat(dimension(context, "context.range"))
                .extracting("min", "start", "max", "scale")
                .containsExactly(0.3, 2.0, 8.0, Dimension.Scale.LOG);
        assertThat(dimension(context, "context.responseTime"))
                .extracting("min", "max")
                .containsExactly(0.05, 1.0);
    }

    @Test
    void whatCannotMatterIsNotSearched() {
        List<SearchSpace> spaces = spaces("combiners: [blend, dither, context]");
        assertThat(names(spaces.get(0)))
                .contains("seek.weight")
                .doesNotContain("seek.priority", "seek.probability", "seek.pickupWeight");
        assertThat(names(spaces.get(1))).contains("seek.weight", "seek.priority", "seek.probability");
        SearchSpace context = spaces.get(2);
        double[] values =
                context.dimensions().stream().mapToDouble(Dimension::start).toArray();
        assertThat(dimension(context, "context.epsilon").isActive(values)).isTrue();
        values[names(context).indexOf("context.solver")] =
                dimension(context, "context.solver").choices().indexOf("weighting");
        assertThat(dimension(context, "context.epsilon").isActive(values)).isFalse();
    }

    @Test
    void aJobPinsValuesAndGivesRangesAndChoices() {
        List<SearchSpace> spaces = spaces(
                "controllers: {default: {combiner: {type: context, solver: constraint, epsilon: {min: 0.1, max: 0.3}, receptors: [8, 16]}, behaviours: [arrive]}}");
        SearchSpace space = spaces.get(0);
        assertThat(spaces).hasSize(1);
        assertThat(names(space))
                .contains("arrive.slowingRadius")
                .doesNotContain("context.solver", "context.dangerWeight");
        assertThat(dimension(space, "context.epsilon"))
                .extracting("min", "start", "max")
                .containsExactly(0.1, 0.3, 0.3);
        assertThat(dimension(space, "context.receptors").choices()).containsExactly("8", "16");
        assertThat(atStart(space).at("/controllers/default/combiner/receptors").asInt())
                .isEqualTo(8);
    }

    @Test
    void minAboveMaxIsRefused() {
        assertThatThrownBy(() -> spaces(
                        "controllers:\n  default:\n    combiner: {type: context, epsilon: {min: 0.8, max: 0.2}}"))
                .hasMessage(
                        "test.yaml:3: controllers.default.combiner.epsilon has min 0.8 above max 0.2; give a min below the max");
    }

    @Test
    void theUsersCurrentParametersComeFirstAndWidenTheRange() {
        String start = "start: {controllers: {default: {combiner: dither, behaviours: [{type: arrive, weight: 50}]}}}";
        SearchSpace first = spaces(start).get(0);
        assertThat(first.name()).isEqualTo("dither");
        assertThat(dimension(first, "arrive.weight")).extracting("start", "max").containsExactly(50.0, 50.0);
        SearchSpace baseline = spaces(start + "\ncombiners: [context]").get(0);
        assertThat(baseline.dimensions()).isEmpty();
        assertThat(atStart(baseline)
                        .at("/controllers/default/behaviours/0/weight")
                        .asInt())
                .isEqualTo(50);
    }

    @Test
    void anUnscoredOpponentIsNotTunedAndEachGroupStartsAsTheUserHasIt() {
        String extra =
                "{group: extras, scored: false, start: [0, 9], body: {radius: 1, maxSpeed: 2, maxAcceleration: 4}}";
        SearchSpace first = spaces(
                        "start: {controllers: {default: {combiner: dither, behaviours: [seek]}, Extras: {combiner: blend, behaviours: [flee]}}}",
                        AGENT,
                        extra)
                .get(0);
        assertThat(names(first)).isNotEmpty().allMatch(name -> name.startsWith("default."));
        assertThat(atStart(first).at("/controllers/extras/combiner/type").asText())
                .isEqualTo("blend");
        assertThat(atStart(first).at("/controllers/extras/behaviours/0/type").asText())
                .isEqualTo("flee");
    }

    @Test
    void eachGroupHasItsOwnControllerWhichAJobMayFix() {
        String giant =
                "{group: giants, start: [0, 9], body: {radius: 2, maxSpeed: 2, maxAcceleration: 4}, rest: {at: [9, 9]}}";
        SearchSpace both = spaces("combiners: [context]", AGENT, giant).get(0);
        assertThat(names(both)).contains("default.context.range", "giants.arrive.slowingRadius");
        assertThat(dimension(both, "giants.context.range").start()).isEqualTo(5);
        assertThat(atStart(both).at("/tunedFor/bodies/giants/radius").asInt()).isEqualTo(2);
        SearchSpace one = spaces(
                        "{combiners: [context], controllers: {giants: {fixed: true, combiner: blend}}}", AGENT, giant)
                .get(0);
        assertThat(names(one)).allMatch(name -> name.startsWith("default."));
        assertThat(atStart(one).at("/controllers/giants/combiner/type").asText())
                .isEqualTo("blend");
    }
}
