package dev.steertune.simulator.spi.simulation;

import static dev.steertune.simulator.spi.simulation.Play.NIMBLE;
import static dev.steertune.simulator.spi.simulation.Play.SEEK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Orders scripted motions whose better one is plain from geometry. Bodies have a radius of 0.25 and a top speed of 2. */
class ScoreTest {
    private static final double STEP = 0.05;
    private static final String ROUTE = "route: {waypoints: [[10, 0]], tolerance: 0.5}";

    private static double[] velocity(double x, double y) {
        return new double[] {x, y};
    }

    /** Moves a nimble body at a velocity that is a function of the time in the middle of each step. */
    private static SteeringFactory moving(DoubleFunction<double[]> velocity) {
        return Play.scripted(step -> {
            double[] next = velocity.apply((step + 0.5) * STEP);
            double[] last = step == 0 ? velocity(0, 0) : velocity.apply((step - 0.5) * STEP);
            return velocity((next[0] - last[0]) / STEP, (next[1] - last[1]) / STEP);
        });
    }

    private static Play play(String level, String task, DoubleFunction<double[]> velocity) {
        return new Play("{" + level + " agents: [{start: [0, 0], " + NIMBLE + ", " + task + "}]}", moving(velocity));
    }

    private static void assertBetterThoughSlower(Play better, Play worse) {
        assertThat(better.metric("success")).isEqualTo(1);
        assertThat(worse.metric("success")).isEqualTo(1);
        assertThat(better.metric("time")).isGreaterThan(worse.metric("time"));
        assertThat(better.metric("score")).isGreaterThan(worse.metric("score"));
    }

    private static String walls(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(x -> "{type: wall, from: [" + x + ", -1], to: [" + x + ", 1]}")
                .collect(Collectors.joining(", ", "onCollision: pass, obstacles: [", "],"));
    }

    @Test
    void aStraightRunAtTopSpeedLosesAtMostAStep() {
        assertThat(play("", ROUTE, t -> velocity(2, 0)).metric("score")).isCloseTo(1, within(0.004));
    }

    @Test
    void shakingLosesToAnAgentThatIsMuchSlower() {
        assertBetterThoughSlower(
                play("", ROUTE, t -> velocity(1.2, 0)),
                play("", ROUTE, t -> velocity(1.98, (int) (t / 0.2) % 2 == 0 ? 0.2 : -0.2)));
    }

    /** Always turning left, it has no jitter. */
    @Test
    void spinningLosesToStandingStill() {
        Play spinning = play("", "survive: {}", t -> velocity(Math.cos(10 * t), Math.sin(10 * t)));
        assertThat(spinning.metric("jitter")).isZero();
        assertThat(spinning.metric("score")).isBetween(0.8, 0.92);
        assertThat(play("", "survive: {}", t -> velocity(0, 0)).metric("score")).isEqualTo(1);
    }

    @Test
    void stutteringLosesToASteadyPace() {
        assertBetterThoughSlower(
                play("", ROUTE, t -> velocity(1.3, 0)),
                play("", ROUTE, t -> velocity((int) (t / 0.1) % 2 == 0 ? 2 : 1, 0)));
    }

    @Test
    void grazingAWallLosesToSwingingClearOfIt() {
        String wall = "obstacles: [{type: wall, from: [3, -0.27], to: [7, -0.27]}],";
        assertBetterThoughSlower(
                play(wall, ROUTE, t -> velocity(1.8, t < 1 ? 0.2 : 0)), play(wall, ROUTE, t -> velocity(2, 0)));
    }

    @Test
    void aDetourLosesToTheStraightWayAtASlowerPace() {
        assertBetterThoughSlower(
                play("", ROUTE, t -> velocity(1.5, 0)), play("", ROUTE, t -> velocity(1.6, t < 3.1 ? 1.2 : -1.2)));
    }

    @Test
    void aPickupIsWorthADetourOnlyIfTheScenarioAsks() {
        for (boolean asks : new boolean[] {false, true}) {
            String coin = "scorePickups: " + asks + ", pickups: [{at: [5, 3.7], radius: 0.2}],";
            Play hunter = play(coin, ROUTE, t -> velocity(1.6, t < 3.1 ? 1.2 : -1.2));
            Play straight = play(coin, ROUTE, t -> velocity(2, 0));
            assertThat(hunter.metric("pickups")).isEqualTo(1);
            assertThat(hunter.metric("score") > straight.metric("score")).isEqualTo(asks);
        }
    }

    @Test
    void aStrayPickupLeavesTheScoreAsItIs() {
        assertThat(play("pickups: [{at: [5, 0]}, {at: [5, 5]}],", ROUTE, t -> velocity(1.5, 0))
                        .metric("score"))
                .isEqualTo(play("", ROUTE, t -> velocity(1.5, 0)).metric("score"));
    }

    /** Three sides of a square of side 4 join the pick-ups, which takes 6 s at top speed. Two turns cost a little. */
    @Test
    void collectingIsJudgedAgainstTheWayBetweenThePickups() {
        Play play = play(
                "pickups: [{at: [4, 4]}, {at: [0, 0]}, {at: [0, 4]}, {at: [4, 0]}],",
                "collect: {}",
                t -> t < 4 ? velocity(1, 0) : t < 8 ? velocity(0, 1) : velocity(-1, 0));
        assertThat(play.metric("score")).isCloseTo(0.8 + 0.2 * 6 / play.metric("time"), within(0.003));
    }

    @Test
    void runningPastACornerLosesToSlowingBeforeIt() {
        String corner = "route: {waypoints: [[6, 0], [6, 8]], tolerance: 0.3}";
        Play careful = play("", corner, t -> t < 2 ? velocity(2, 0) : t < 4 ? velocity(1, 0) : velocity(0, 2));
        Play wide = play("", corner, t -> t < 3.6 ? velocity(2, 0) : velocity(-0.29, 1.97));
        assertBetterThoughSlower(careful, wide);
        assertThat(careful.metric("overshoot")).isCloseTo(0, within(1e-4));
        assertThat(wide.metric("overshoot")).isCloseTo(1.2, within(1e-4));
    }

    @Test
    void overshootIsMeasuredAtATurnRoundButNotStraightOn() {
        DoubleFunction<double[]> outAndBack = t -> velocity(t < 3.5 ? 2 : -2, 0);
        assertThat(play("", "route: {waypoints: [[6, 0], [0, 0]], tolerance: 0.5}", outAndBack)
                        .metric("overshoot"))
                .isCloseTo(1, within(1e-4));
        assertThat(play("", "route: {waypoints: [[3, 0], [6, 0]]}", outAndBack).metric("overshoot"))
                .isCloseTo(0, within(1e-4));
    }

    /** A circle has no reversal and stays near the leader, so only milling tells the two apart. */
    @Test
    void circlingAStandingLeaderLosesToStandingByIt() {
        String scenario = "{timeLimit: 20, agents: [{start: [2, 0], " + NIMBLE
                + ", escort: {group: leader, distance: 9}}, {group: leader, start: [0, 0], " + NIMBLE
                + ", controller: {combiner: blend, behaviours: [seek]}}]}";
        Play standing = new Play(scenario, moving(t -> velocity(0, 0)));
        Play circling = new Play(scenario, moving(t -> velocity(-1.9 * Math.sin(t), 1.9 * Math.cos(t))));
        assertThat(circling.metric("success")).isEqualTo(1);
        assertThat(circling.metric("jitter")).isLessThan(0.1);
        assertThat(circling.metric("distance")).isGreaterThan(35);
        assertThat(standing.metric("score")).isEqualTo(1);
        assertThat(circling.metric("score")).isLessThan(0.93);
    }

    @Test
    void aCleanNearMissBeatsShovingThroughButNotOneBumpOrAnyCleanFinish() {
        double dawdled = play("", ROUTE, t -> velocity(0.35, 0)).metric("score");
        double bumped = play(walls(1), ROUTE, t -> velocity(2, 0)).metric("score");
        double nearMiss = play("", ROUTE, t -> velocity(t < 4.6 ? 2 : 0, 0)).metric("score");
        double shoved = play(walls(4), ROUTE, t -> velocity(2, 0)).metric("score");
        double shovedAndMissed =
                play(walls(4), ROUTE, t -> velocity(t < 4.6 ? 2 : 0, 0)).metric("score");
        double gaveUp = play("", ROUTE, t -> velocity(t < 1 ? 2 : 0, 0)).metric("score");
        assertThat(new double[] {gaveUp, shovedAndMissed, shoved, nearMiss, bumped, dawdled})
                .isSorted()
                .doesNotHaveDuplicates();
    }

    /** Each agent has a lane of its own. Some lanes have a wall to pass through, and some are too long to finish. */
    private static double crowd(int colliding, int late) {
        String agents = IntStream.range(0, 200)
                .mapToObj(y -> "{start: [0, " + y + "], " + NIMBLE + ", route: {waypoints: [[" + (y < late ? 9 : 3)
                        + ", " + y + "]]}}")
                .collect(Collectors.joining(", "));
        String wall = colliding == 0 ? "" : "{type: wall, from: [1, -1], to: [1, " + (colliding - 1) + "]}";
        return new Play("{timeLimit: 2, onCollision: pass, obstacles: [" + wall + "], agents: [" + agents + "]}", SEEK)
                .metric("score");
    }

    @Test
    void everyAgentOfALargeCrowdCounts() {
        assertThat(new double[] {crowd(200, 0), crowd(21, 0), crowd(20, 0), crowd(1, 0), crowd(0, 0)})
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(new double[] {crowd(21, 21), crowd(20, 21), crowd(20, 20), crowd(0, 20), crowd(0, 1), crowd(0, 0)})
                .isSorted()
                .doesNotHaveDuplicates();
    }

    /** A power of two scales every length without rounding. */
    @Test
    void theUnitOfLengthDoesNotMatter() {
        assertThat(scoreInUnitsOf(64))
                .isCloseTo(scoreInUnitsOf(1), within(1e-9))
                .isBetween(0.8, 0.95);
    }

    private static double scoreInUnitsOf(double k) {
        String scenario = """
                {obstacles: [{type: wall, from: [%s, %s], to: [%s, %s]}],
                 agents: [{start: [0, 0], body: {radius: %s, maxSpeed: %s, maxAcceleration: %s},
                           route: {waypoints: [[%s, 0], [%s, %s]], tolerance: %s}}]}""".formatted(k, -0.3 * k, 4 * k, -0.3 * k, k / 4, 2 * k, k, 6 * k, 6 * k, 6 * k, k / 2);
        return new Play(scenario, SEEK).metric("score");
    }
}
