package dev.steertune.simulator.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.simulation.BuiltinEngine;
import dev.steertune.simulator.spi.simulation.Play;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadScenarioTest {
    private static final String GOOD = """
            name: example
            timeStep: 0.05
            obstacles:
              - {type: circle, center: [3, 0], radius: 0.5}
              - {type: polygon, points: [[10, -5], [20, -5], [20, 5], [10, 5]]}
            agents:
              - start: [0, 0]
                body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}
                route: {waypoints: [[8, 0]], tolerance: 0.5}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            timeStep: 0.05 | timeStpe: 0.05 | 2: timeStpe is not a known key; did you mean 'timeStep'?
            timeStep: 0.05 | name: again | 2: name is repeated; keep one of the two
            timeStep: 0.05 | NAME: again | 2: NAME is repeated; keep one of the two
            timeStep: 0.05 | timeStep: .nan | 2: timeStep is '.nan'; give a number above 0
            timeStep: 0.05 | timeStep: 0,05 | 2: timeStep is '0,05'; write a decimal point, and no comma, in a number
            timeStep: 0.05 | format: 2 | 2: format is 2; this steertune reads up to format 1, so upgrade it
            timeStep: 0.05 | timeLimit: 1e9 | 2: timeLimit is more than ten million time steps; lower it or raise timeStep
            timeStep: 0.05 | onCollision: slid | 2: onCollision is 'slid'; did you mean 'slide'?
            radius: 0.5 | radius: -1 | 4: obstacles[0].radius is -1; give a number above 0
            radius: 0.5 | radius: 0,5 | 4: obstacles[0].radius is '0,5'; write a decimal point, and no comma, in a number
            [3, 0] | [NaN, 0] | 4: obstacles[0].center[0] is 'NaN'; give a finite number
            [3, 0] | [1,5, 2,5] | 4: obstacles[0].center is a list of 4; give a point as [x, y], with a decimal point and not a comma in each number
            center | centre | 4: obstacles[0].centre is not a known key; did you mean 'center'?
            , [20, 5], [10, 5]] | ] | 5: obstacles[1].points is a list of 2; give a list of at least 3 points, as in [[x, y], ...]
            start: [0, 0] | start: [2.3, 0] | 7: agents[0].start is inside obstacles[0], counting the body's radius; move it clear
            start: [0, 0] | start: [15, 0] | 7: agents[0].start is inside obstacles[1], counting the body's radius; move it clear
            start: [0, 0] | spawn: {min: [1, 1], max: [0, 2]} | 7: agents[0].spawn has min above max; give the corner with the lower x and y as min
            start: [0, 0] | spawn: {min: [12, 0], max: [13, 2]} | 7: agents[0].spawn lies inside obstacles; move it clear or enlarge it
            radius: 0.5} | radius: 0.5, appear: 2, disappear: 2} | 4: obstacles[0].disappear is 2; give another time than appear
            maxSpeed: 2, | maxSpeed: 2, minTurnRadius: 1, | 8: agents[0].body.minTurnRadius is only for a car; add locomotion: car, or remove it
            maxSpeed: 2, | maxSpeed: 2, locomotion: car, maxTurnRate: 9, | 8: agents[0].body.maxTurnRate is not for a car, which turns by its minTurnRadius; remove it
            maxSpeed: 2, | maxSpeed: 2, damping: -1, | 8: agents[0].body.damping is -1; give a number of 0 or more
            route: {waypoints: [[8, 0]], tolerance: 0.5} | sensor: {rays: 2} | 9: agents[0].sensor.rays is 2; give a whole number from 4 to 360
            route: {waypoints: [[8, 0]], tolerance: 0.5} | sight: {range: 2} | 9: agents[0].sight goes with a route and a catch, and no other task; give both, or remove it
            route: {waypoints: [[8, 0]], tolerance: 0.5} | catch: {group: a, share: 80} | 9: agents[0].catch.share is 80; give a number above 0, up to 1
            route: {waypoints: [[8, 0]], tolerance: 0.5} | escort: {group: a, distance: 2, minDistance: 3} | 9: agents[0].escort.minDistance is 3; give less than distance, which is 2
            route: {waypoints: [[8, 0]], tolerance: 0.5} | escort: {group: a, slots: [[1, 1], [2, 2]]} | 9: agents[0].escort.slots has 2 entries, and count is 1; give one for each agent
            route: {waypoints: [[8, 0]], tolerance: 0.5} | escort: {group: a, distance: 2, slots: [[1, 1]]} | 9: agents[0].escort.distance and slots cannot both be set; remove one
            maxSpeed: 2, | "" | 8: agents[0].body.maxSpeed is missing; give a number above 0
            [[8, 0]], | [[15, 0]], plan: true, | 9: agents[0].route.waypoints[0] cannot be reached by a body of radius 0.25; move it, or widen the way
            route: {waypoints: [[8, 0]], tolerance: 0.5} | catch: {group: deer} | 9: agents[0].catch.group is 'deer'; no other group has that name; add agents with that group
            """)
    void theMessageNamesTheFileTheLineAndTheRemedy(String good, String bad, String message) {
        assertThatThrownBy(() -> Play.scene(GOOD.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessage("test.yaml:" + message);
    }

    @Test
    void aPatternThatMatchesNothingIsNamed() {
        assertThatThrownBy(() -> new BuiltinEngine()
                        .scenarios(Play.yaml("\ntrain: nowhere/*.json").get("train")))
                .hasMessageStartingWith("test.yaml:2: train is 'nowhere/*.json'; it matches no file");
    }

    @Test
    void aStoredScenarioReadsBackAsTheSameOne() {
        for (Scenario stage : new BuiltinEngine().scenarios(Play.yaml("scenarios/paper/*.yaml"))) {
            PreparedScenario again = PreparedScenario.read(Documents.parseJson(stage.json(), "stored"));
            assertThat(again.spec()).isEqualTo(((PreparedScenario) stage).spec());
            assertThat(again.json()).isEqualTo(stage.json());
        }
    }
}
