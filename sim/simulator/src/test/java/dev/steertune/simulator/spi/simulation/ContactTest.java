package dev.steertune.simulator.spi.simulation;

import static dev.steertune.simulator.spi.simulation.Play.BODY;
import static dev.steertune.simulator.spi.simulation.Play.NIMBLE;
import static dev.steertune.simulator.spi.simulation.Play.SEEK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.simulation.Play.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ContactTest {
    /** Covers 1.5 in a step, which is fifteen times its radius. */
    private static final String BULLET = "body: {radius: 0.1, maxSpeed: 30, maxAcceleration: 10000}";

    private static Play run(String mode, String body, String obstacles, SteeringFactory steeringFactory) {
        return new Play(
                "{timeLimit: 10, onCollision: " + mode + ", obstacles: [" + obstacles + "], agents: [{start: [0, 0], "
                        + body + ", route: {waypoints: [[9, 0]], tolerance: 0.01}}]}",
                steeringFactory);
    }

    @ParameterizedTest
    @CsvSource({"slide, stuck, 3.6", "stop, collision, 3.6", "pass, completed, 9"})
    void anAgentAtThirtyUnitsASecondCannotCrossAWallUnseen(String mode, String ending, double x) {
        Play play = run(mode, BULLET, "{type: wall, from: [3.7, -5], to: [3.7, 5]}", SEEK);
        assertThat(play.metric("collisions")).isEqualTo(1);
        assertThat(play.metric("success")).isZero();
        assertThat(play.outcome.ending()).isEqualTo(ending);
        assertThat(play.last(0).x()).isCloseTo(x, within(1e-6));
    }

    @Test
    void aPickupAndAWaypointAreFoundAlongTheWholeStep() {
        Play play = new Play(
                "{pickups: [{at: [2.2, 0.14], radius: 0.05}, {at: [3.7, 0.16], radius: 0.05}], agents: [{start: [0, 0], "
                        + BULLET + ", route: {waypoints: [[5.2, 0]], tolerance: 0.01}}]}",
                Play.pushing(10000, 0));
        assertThat(play.metric("pickups")).isEqualTo(1);
        assertThat(play.metric("time")).isEqualTo(0.2);
    }

    @Test
    void twoFastAgentsCannotPassThroughEachOther() {
        Play play = new Play(
                "{timeLimit: 1, agents: [{start: [0, 0], " + BULLET
                        + ", route: {waypoints: [[20, 0]]}}, {start: [7.3, 0], " + BULLET
                        + ", route: {waypoints: [[-20, 0]]}}]}",
                SEEK);
        assertThat(play.metric("collisions")).isEqualTo(1);
        assertThat(play.steps).allMatch(step -> step.get(1).x() - step.get(0).x() >= 0.2 - 1e-9);
    }

    @Test
    void slidingAlongAWallIsOneCollisionAndKeepsTheSpeedAlongIt() {
        Play play = new Play(
                "{timeLimit: 2, obstacles: [{type: wall, from: [-1, 0.5], to: [50, 0.5]}], agents: [{start: [0, 0], body: {radius: 0.25, maxSpeed: 99, maxAcceleration: 9}}]}",
                Play.pushing(1, 2));
        assertThat(play.metric("collisions")).isEqualTo(1);
        assertThat(play.metric("clearance")).isZero();
        assertThat(play.last(0).y()).isCloseTo(0.25, within(1e-9));
        assertThat(play.last(0).vx()).isCloseTo(2, within(1e-9));
        assertThat(play.last(0).vy()).isCloseTo(0, within(1e-9));
    }

    @Test
    void slidingRoundACircleIsOneCollision() {
        Play play = run(
                "slide", BODY, "{type: circle, center: [4, 0.2], radius: 1}", Play.steeringFactory("blend", "seek"));
        assertThat(play.metric("collisions")).isEqualTo(1);
        assertThat(play.path(0)).allMatch(state -> Math.hypot(state.x() - 4, state.y() - 0.2) >= 1.25 - 1e-9);
    }

    @Test
    void comingBackToAThingIsASecondCollision() {
        SteeringFactory knocking = Play.scripted(decision -> new double[] {decision % 40 < 25 ? 6 : -6, 0});
        assertThat(new Play(
                                "{timeLimit: 3.5, obstacles: [{type: wall, from: [1, -1], to: [1, 1]}], agents: [{start: [0, 0], "
                                        + BODY + "}]}",
                                knocking)
                        .metric("collisions"))
                .isEqualTo(2);
    }

    @Test
    void passingThroughAWidePolygonIsOneCollision() {
        assertThat(run("pass", NIMBLE, "{type: polygon, points: [[2, -3], [7, -3], [7, 3], [2, 3]]}", SEEK)
                        .metric("collisions"))
                .isEqualTo(1);
    }

    @Test
    void aGrazeIsNoCollisionAndTheClearanceIsTheLeastGap() {
        assertThat(run("slide", NIMBLE, "{type: circle, center: [4, 1.25], radius: 1}", SEEK)
                        .metric("success"))
                .isEqualTo(1);
        assertThat(run("slide", NIMBLE, "{type: circle, center: [4, 1.5], radius: 1}", SEEK)
                        .metric("clearance"))
                .isCloseTo(0.25, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("dev.steertune.simulator.spi.simulation.Play#combiners")
    void bothWindingsOfAConcavePolygonBehaveAlike(String combiner) {
        List<String> points = new ArrayList<>(List.of("[3, -1]", "[5, -1.5]", "[5, 1]", "[3, 0.6]", "[4, 0.1]"));
        SteeringFactory steeringFactory = Play.steeringFactory(combiner, "avoid-collision, separation, seek");
        Play one = run("slide", BODY, "{type: polygon, points: " + points + "}", steeringFactory);
        Collections.reverse(points);
        Play other = run("slide", BODY, "{type: polygon, points: " + points + "}", steeringFactory);
        assertThat(one.metric("clearance")).as("it met the polygon").isLessThan(0.5);
        assertThat(other.metric("collisions")).isEqualTo(one.metric("collisions"));
        assertThat(other.last(0).distanceTo(one.last(0))).isLessThan(1e-3);
    }

    @ParameterizedTest
    @MethodSource("dev.steertune.simulator.spi.simulation.Play#combiners")
    void twoAgentsAndTheirGoalOnOnePointStayFinite(String combiner) {
        String agent = "{start: [1, 1], " + BODY + ", rest: {at: [1, 1], hold: 2}}";
        String everything =
                String.join(", ", BuiltinSteeringTypes.INSTANCE.behaviours().keySet());
        for (String mode : List.of("slide", "pass")) {
            Play play = new Play(
                    "{timeLimit: 3, onCollision: " + mode + ", agents: [" + agent + ", " + agent + "]}",
                    Play.steeringFactory(combiner, everything));
            assertThat(play.steps.stream().flatMap(List::stream))
                    .allMatch(s -> Double.isFinite(s.x() + s.y() + s.speed() + s.heading()));
            assertThat(play.metric("score")).isBetween(0.0, 1.0);
        }
    }

    @Test
    void aMovingObstacleFollowsItsScriptAndShovesAnAgentAside() {
        Play play = new Play(
                "{timeLimit: 3, obstacles: [{type: circle, center: [-2, 0], radius: 0.5, motion: {waypoints: [[1, 0]], speed: 1.5, mode: open}}], agents: [{start: [0, 0], "
                        + NIMBLE + "}]}",
                Play.steeringFactory("{type: context, responseTime: 0.001}", "seek"));
        assertThat(play.metric("collisions")).isEqualTo(1);
        assertThat(play.last(0).x()).isCloseTo(1.75, within(0.02));
    }

    @Property(tries = 12, seed = "1")
    void aCrowdThatForcesADoorwayNeverOverlaps(@ForAll long seed) {
        Play play = new Play(Play.shipped("traps/doorway"), Play.steeringFactory("blend", "seek"), seed);
        assertThat(play.metric("collisions")).isGreaterThan(40);
        assertThat(leastGap(play, 0.25)).isGreaterThan(-1e-8);
        // The door's posts are 0.15 to each side of x = 0, from 1 outwards.
        assertThat(play.steps.stream().flatMap(List::stream))
                .allMatch(s -> Math.hypot(Math.max(0, Math.abs(s.x()) - 0.15), Math.max(0, 1 - Math.abs(s.y())))
                        >= 0.25 - 1e-8);
    }

    private static double leastGap(Play play, double radius) {
        double least = Double.POSITIVE_INFINITY;
        for (List<State> step : play.steps) {
            for (int i = 0; i < step.size(); i++) {
                for (int j = 0; j < i; j++) {
                    if (step.get(i).present() && step.get(j).present()) {
                        least = Math.min(least, step.get(i).distanceTo(step.get(j)) - 2 * radius);
                    }
                }
            }
        }
        return least;
    }
}
