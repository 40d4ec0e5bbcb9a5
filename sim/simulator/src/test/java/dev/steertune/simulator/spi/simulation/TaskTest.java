package dev.steertune.simulator.spi.simulation;

import static dev.steertune.simulator.spi.simulation.Play.BODY;
import static dev.steertune.simulator.spi.simulation.Play.NIMBLE;
import static dev.steertune.simulator.spi.simulation.Play.SEEK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskTest {
    private static final String CHASER =
            "controller: {combiner: {type: blend, responseTime: 0.001}, behaviours: [pursue]}";

    private static Play route(String route, SteeringFactory steeringFactory) {
        return new Play(
                "{timeLimit: 60, agents: [{start: [0, 0], " + NIMBLE + ", route: " + route + "}]}", steeringFactory);
    }

    @ParameterizedTest
    @CsvSource({"open, 1, 7", "back-and-forth, 1, 14", "back-and-forth, 2, 28", "laps, 3, 23"})
    void aRouteIsAsLongAsItsModeMakesIt(String mode, int laps, double length) {
        Play play =
                route("{waypoints: [[3, 0], [3, 4]], tolerance: 0.01, mode: " + mode + ", laps: " + laps + "}", SEEK);
        assertThat(play.outcome.ending()).isEqualTo("completed");
        assertThat(play.metric("distance")).isCloseTo(length, within(1e-3));
        assertThat(play.metric("time")).isCloseTo(length / 2, within(1e-9));
        assertThat(play.metric("deviation")).isCloseTo(0, within(1e-3));
    }

    @Test
    void aFastAgentPassesSeveralWaypointsInOneStepButOnlyInTheirOrder() {
        String scenario =
                "{agents: [{start: [0, 0], body: {radius: 0.1, maxSpeed: 30, maxAcceleration: 10000}, route: {waypoints: POINTS}}]}";
        assertThat(new Play(scenario.replace("POINTS", "[[3.2, 0], [3.7, 0], [4.2, 0], [9, 0]]"), SEEK)
                        .metric("distance"))
                .isCloseTo(9, within(1e-6));
        assertThat(new Play(scenario.replace("POINTS", "[[4.2, 0], [3.2, 0], [9, 0]]"), SEEK).metric("distance"))
                .isCloseTo(12, within(1e-6));
    }

    @Test
    void thereAndBackEndsAtTheAgentsOwnStart() {
        Play play = new Play(
                "{agents: [{spawn: {min: [-3, -3], max: [3, 3]}, " + NIMBLE
                        + ", route: {waypoints: [[9, 0]], mode: back-and-forth, plan: true}}]}",
                SEEK);
        assertThat(play.last(0).distanceTo(play.path(0).get(0))).isLessThan(0.25);
    }

    @Test
    void standingStillWinsNeitherTagNorAnEscort() {
        assertThat(new Play(
                                "{agents: [{start: [0, 0], " + BODY + ", tag: {}, " + CHASER + "}, {start: [3, 0], "
                                        + BODY + ", tag: {}}]}",
                                Play.steeringFactory("{type: context, responseTime: 0.001}", "{type: seek, weight: 0}"))
                        .metric("catches"))
                .isZero();
        String leader = "{group: vip, start: [0, 0], " + BODY
                + ", route: {waypoints: [[20, 0]]}, controller: {combiner: blend, behaviours: [seek]}}";
        assertThat(new Play(
                                "{agents: [" + leader + ", {start: [20, 1], " + BODY + ", escort: {group: vip}}]}",
                                Play.pushing(0, 0))
                        .metric("completed"))
                .isZero();
    }

    @Test
    void deviationIsTheMeanDistanceFromTheLeg() {
        // Straight up from a leg along x, by 0.1 a step for twenty steps.
        Play play = new Play(
                "{timeLimit: 1, agents: [{start: [0, 0], " + NIMBLE + ", route: {waypoints: [[9, 0]]}}]}",
                Play.pushing(0, 1000));
        assertThat(play.metric("deviation")).isCloseTo(1.05, within(1e-9));
        assertThat(play.outcome.ending()).isEqualTo("time-limit");
    }

    @Test
    void standingStillEndsEarlyAndScoresNothing() {
        Play play = route("{waypoints: [[9, 0]]}", Play.pushing(0, 0));
        assertThat(play.outcome.ending()).isEqualTo("stuck");
        assertThat(play.metric("time")).isLessThan(4).isCloseTo(play.metric("stuckTime"), within(1e-9));
        assertThat(play.metric("score")).isZero();
    }

    @Test
    void aSlowAgentIsNotTakenForStuck() {
        assertThat(new Play(
                                "{timeLimit: 99, agents: [{start: [0, 0], body: {radius: 1, maxSpeed: 0.1, maxAcceleration: 1}, route: {waypoints: [[5, 0]]}}]}",
                                SEEK)
                        .metric("success"))
                .isEqualTo(1);
    }

    @Test
    void withNoRouteTakingEveryPickupIsTheTask() {
        Play play = new Play(
                "{pickups: [{at: [5, 0], radius: 0.25}, {at: [-2, 0], radius: 0.25}], agents: [{start: [0, 0], "
                        + NIMBLE + "}]}",
                SEEK);
        assertThat(play.metric("pickups")).isEqualTo(2);
        assertThat(play.metric("success")).isEqualTo(1);
        // The nearer one first: out to -1.5, and back to 4.5.
        assertThat(play.metric("distance")).isCloseTo(7.5, within(0.21));
    }

    @Test
    void overshootIsHowFarPastTheGoalItWent() {
        // At full speed to the goal, and then the braking distance of 2^2 / (2 * 6).
        Play play = new Play(
                "{timeStep: 0.001, timeLimit: 4, agents: [{start: [0, 0], " + BODY
                        + ", rest: {at: [5, 0], tolerance: 0.01}}]}",
                SEEK);
        assertThat(play.metric("overshoot")).isCloseTo(1 / 3.0, within(0.005));
    }

    @Test
    void aCatchIsNoCollision() {
        Play play = new Play(
                "{agents: [{start: [0, 0], " + NIMBLE
                        + ", catch: {group: prey}}, {group: prey, start: [4.45, 0], body: {radius: 0.25, maxSpeed: 1, maxAcceleration: 1000},"
                        + " controller: {combiner: {type: blend, responseTime: 0.001}, behaviours: [{type: flee, panicRange: 99}]}}]}",
                Play.steeringFactory("{type: context, responseTime: 0.001}", "pursue"));
        assertThat(play.metric("success")).isEqualTo(1);
        assertThat(play.metric("catches")).isEqualTo(1);
        // A gap of 3.95 closes at 1 a second.
        assertThat(play.metric("time")).isCloseTo(3.95, within(0.051));
    }

    @Test
    void survivingTakesTheWholeTimeAndBeingCaughtEndsIt() {
        String scenario =
                "{timeLimit: 5, agents: [{start: [0, 0], " + NIMBLE + ", survive: {}}, {group: wolf, start: [3.45, 0], "
                        + NIMBLE + ", catch: {group: default}, " + CHASER + "}]}";
        Play fled = new Play(
                scenario, Play.steeringFactory("{type: blend, responseTime: 0.001}", "{type: flee, panicRange: 9}"));
        assertThat(fled.outcome.ending()).isEqualTo("completed");
        assertThat(fled.metric("time")).isEqualTo(5);
        Play stood = new Play(scenario, Play.pushing(0, 0));
        assertThat(stood.outcome.ending()).isEqualTo("caught");
        assertThat(stood.metric("time")).isEqualTo(1.5);
        assertThat(stood.metric("progress")).isCloseTo(0.3, within(1e-9));
    }

    @Test
    void inTagTheRolesSwapAfterAPause() {
        Play play = new Play(
                "{timeLimit: 4, agents: [{start: [0, 0], " + NIMBLE
                        + ", tag: {pause: 1}}, {start: [2.45, 0], body: {radius: 0.25, maxSpeed: 4, maxAcceleration: 1000}, tag: {pause: 1}, "
                        + CHASER + "}]}",
                Play.steeringFactory("{type: blend, responseTime: 0.001}", "pursue, {type: flee, panicRange: 99}"));
        // The tag comes after 1 s. The other then stands for 1 s, while the first runs back.
        assertThat(play.steps.get(21).get(0).vx()).isCloseTo(-2, within(1e-6));
        assertThat(play.steps.get(39).get(1).speed()).isZero();
        assertThat(play.steps.get(42).get(1).vx()).isCloseTo(-4, within(1e-6));
        assertThat(play.metric("catches")).isGreaterThanOrEqualTo(1);
        assertThat(play.metric("collisions")).isZero();
    }

    @Test
    void aFlocksMetricsFollowItsGeometry() {
        String birds = Stream.of("[0, 0]", "[1, 0]", "[1, 1]", "[0, 1]")
                .map(start -> "{start: " + start + ", " + NIMBLE + ", flock: {spacing: 0.4}}")
                .collect(Collectors.joining(", "));
        Play flying = new Play("{timeLimit: 2, agents: [" + birds + "]}", Play.pushing(1000, 0));
        assertThat(flying.metric("spacing")).isCloseTo(0.5, within(1e-6));
        assertThat(flying.metric("alignment")).isCloseTo(1, within(1e-9));
        assertThat(flying.metric("cohesion")).isCloseTo(Math.sqrt(0.5), within(1e-9));
        assertThat(flying.metric("success")).isEqualTo(1);
        assertThat(new Play("{timeLimit: 2, agents: [" + birds + "]}", Play.pushing(0, 0)).metric("completed"))
                .isZero();
    }

    @Test
    void anEscortHasToKeepUp() {
        PreparedScenario scene = Play.shipped("tasks/escort");
        assertThat(new Play(
                                scene,
                                Play.steeringFactory("blend", "{type: offset-pursuit, ahead: -1}, avoid-collision"),
                                1)
                        .metric("completed"))
                .isEqualTo(1);
        assertThat(new Play(scene, Play.pushing(0, 0), 1).metric("completed")).isZero();
    }

    @Test
    void onlyAPlannedRouteLeadsOutOfADeadEnd() {
        String scenario =
                "{obstacles: [{type: polygon, points: [[1, 3], [4, 3], [4, -3], [1, -3], [1, -2.5], [3.5, -2.5], [3.5, 2.5], [1, 2.5]]}], agents: [{start: [2.5, 0], "
                        + BODY + ", route: {waypoints: [[7, 0]], plan: PLAN}}]}";
        assertThat(new Play(scenario.replace("PLAN", "false"), SEEK).outcome.ending())
                .isEqualTo("stuck");
        for (String combiner : Play.combiners()) {
            assertThat(new Play(scenario.replace("PLAN", "true"), Play.steeringFactory(combiner, "seek"))
                            .metric("completed"))
                    .as(combiner)
                    .isEqualTo(1);
        }
    }

    @Test
    void metricsHardlyDependOnTheTimeStep() {
        String scenario =
                "{timeStep: STEP, obstacles: [{type: circle, center: [3, 2.4], radius: 0.5}], agents: [{start: [0, 0], "
                        + BODY + ", route: {waypoints: [[3, 1], [6, -1], [9, 1], [12, -1]], tolerance: 0.2}}]}";
        SteeringFactory steeringFactory = Play.steeringFactory("{type: blend, responseTime: 0.3}", "seek");
        Play coarse = new Play(scenario.replace("STEP", "0.02"), steeringFactory);
        Play fine = new Play(scenario.replace("STEP", "0.002"), steeringFactory);
        for (String metric : List.of("time", "distance", "jitter", "clearance", "deviation", "score")) {
            assertThat(coarse.metric(metric) / fine.metric(metric)).as(metric).isCloseTo(1, within(0.1));
        }
    }
}
