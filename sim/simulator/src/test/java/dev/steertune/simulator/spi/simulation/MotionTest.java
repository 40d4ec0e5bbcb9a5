package dev.steertune.simulator.spi.simulation;

import static dev.steertune.simulator.spi.simulation.Play.BODY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.simulation.Play.State;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MotionTest {
    private static final String TURNER =
            "body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6, locomotion: turn-and-go, maxTurnRate: 90}";

    @Test
    void velocityIsUpdatedFirstAndBothLimitsHold() {
        List<State> path = new Play(
                        "{timeStep: 0.1, timeLimit: 0.5, agents: [{start: [1, 0], " + BODY + "}]}",
                        Play.pushing(100, 0))
                .path(0);
        assertThat(path.stream().mapToDouble(State::vx).toArray())
                .containsExactly(new double[] {0, 0.6, 1.2, 1.8, 2, 2}, within(1e-12));
        assertThat(path.stream().mapToDouble(State::x).toArray())
                .containsExactly(new double[] {1, 1.06, 1.18, 1.36, 1.56, 1.76}, within(1e-12));
    }

    @Test
    void massAndForceGiveTheAcceleration() {
        Play play = new Play(
                "{timeStep: 0.1, timeLimit: 0.1, agents: [{start: [0, 0], body: {radius: 1, maxSpeed: 9, mass: 4, maxForce: 10}}]}",
                Play.pushing(0, 100));
        assertThat(play.last(0).vy()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void turnAndGoTurnsAtItsRateAndMovesOnlyForward() {
        List<State> path = new Play(
                        "{timeStep: 0.1, timeLimit: 3, agents: [{start: [0, 0], heading: 10, " + TURNER + "}]}",
                        Play.pushing(-6, 0))
                .path(0);
        for (int step = 0; step < path.size(); step++) {
            State state = path.get(step);
            double heading = Math.toRadians(state.heading());
            assertThat(state.vx() * Math.cos(heading) + state.vy() * Math.sin(heading))
                    .isCloseTo(state.speed(), within(1e-9));
            if (step <= 8) {
                assertThat(state.heading()).isCloseTo(10 + 9 * step, within(1e-9));
                assertThat(state.speed()).isZero();
            }
        }
        assertThat(path.get(30).vx()).isCloseTo(-2, within(0.01));
    }

    @Test
    void anOutputIsHeldUntilTheNextDecision() {
        SteeringFactory alternating = Play.scripted(decision -> new double[] {decision % 2 == 0 ? 1 : -1, 0});
        Play play = new Play(
                "{timeStep: 0.1, decisionInterval: 0.3, timeLimit: 0.7, agents: [{start: [0, 0], " + BODY + "}]}",
                alternating);
        assertThat(play.path(0).stream().mapToDouble(State::vx).toArray())
                .containsExactly(new double[] {0, 0.1, 0.2, 0.3, 0.2, 0.1, 0, 0.1}, within(1e-12));
    }

    @Test
    void smoothingSteadiesTheHeadingButNotThePath() {
        SteeringFactory shaking = Play.scripted(decision -> new double[] {3, (decision + 1) / 2 % 2 == 0 ? 5 : -5});
        String scenario =
                "{timeLimit: 5, agents: [{start: [0, 0], body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6, headingSmoothing: SECONDS}}]}";
        Play raw = new Play(scenario.replace("SECONDS", "0"), shaking);
        Play smooth = new Play(scenario.replace("SECONDS", "0.5"), shaking);
        assertThat(smooth.last(0).distanceTo(raw.last(0))).isZero();
        // The heading swings to each side once in four steps.
        assertThat(raw.metric("jitter")).isCloseTo(10, within(0.5));
        assertThat(smooth.metric("jitter")).isLessThan(1);
    }

    @Test
    void noiseMovesTheStartWithinItsBoundsAndFollowsTheSeed() {
        PreparedScenario scene =
                Play.scene("{timeLimit: 0.05, agents: [{start: [5, 5], heading: 90, noise: {position: 2, heading: 10}, "
                        + BODY + "}]}");
        List<State> starts = IntStream.range(0, 200)
                .mapToObj(seed -> new Play(scene, Play.SEEK, seed).path(0).get(0))
                .toList();
        assertThat(starts)
                .doesNotHaveDuplicates()
                .contains(new Play(scene, Play.SEEK, 7).path(0).get(0));
        assertThat(starts.stream()
                        .mapToDouble(start -> Math.hypot(start.x() - 5, start.y() - 5))
                        .max()
                        .orElseThrow())
                .isBetween(1.9, 2.0);
        assertThat(starts.stream()
                        .mapToDouble(start -> Math.abs(start.heading() - 90))
                        .max()
                        .orElseThrow())
                .isBetween(9.0, 10.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144})
    void arriveComesToRestWithoutShaking(int hertz) {
        SteeringFactory arrive = Play.steeringFactory("blend", "arrive");
        Play play = new Play(
                "{timeStep: " + 1.0 / hertz + ", agents: [{start: [0, 0], " + BODY
                        + ", rest: {at: [4, 3], tolerance: 0.05, hold: 2}}]}",
                arrive);
        assertThat(play.outcome.ending()).isEqualTo("completed");
        assertThat(play.metric("overshoot")).isZero();
        assertThat(play.metric("jitter")).isZero();
        assertThat(play.path(0)).allMatch(state -> state.vx() >= 0);
        assertThat(play.last(0).speed()).isLessThan(1e-4);
    }

    @Test
    void wanderSpreadsAlikeAtEveryFrameRate() {
        SteeringFactory wander = Play.steeringFactory("blend", "wander");
        double[] spreads = IntStream.of(30, 60, 144)
                .mapToObj(hertz -> Play.scene(
                        "{timeStep: " + 1.0 / hertz + ", timeLimit: 2, agents: [{start: [0, 0], " + BODY + "}]}"))
                .mapToDouble(scene -> Math.sqrt(IntStream.range(0, 500)
                        .mapToDouble(seed ->
                                Math.pow(new Play(scene, wander, seed).last(0).y(), 2))
                        .average()
                        .orElseThrow()))
                .toArray();
        assertThat(spreads[1]).isGreaterThan(0.5);
        assertThat(spreads[0] / spreads[1]).isCloseTo(1, within(0.1));
        assertThat(spreads[2] / spreads[1]).isCloseTo(1, within(0.1));
    }
}
