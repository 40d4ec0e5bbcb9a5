package dev.steertune.steering;

import static dev.steertune.steering.Rig.degrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContextSteeringTest {
    private static final Part PAPER = Part.of("context")
            .with("solver", "constraint")
            .with("epsilon", 0.56)
            .with("range", 10)
            .with("dangerAngle", 89)
            .with("interestAngle", 89)
            .with("sizeAware", false)
            .with("margin", 0)
            .with("headingInterest", 0)
            .with("slowdown", 0)
            .with("beyondGoal", 1000)
            .with("prediction", 0);
    /** Receptors 45 degrees apart, each reached only by what is within 90. */
    private static final Part COARSE = PAPER.with("receptors", 8)
            .with("dangerAngle", 90)
            .with("interestAngle", 90)
            .with("interpolation", false);

    private static final Part SEEK = Part.of("seek").with("waypointWeight", 1).with("waypointFloor", 1);

    private final Perception seen = new Perception();
    private float[] danger;
    private float[] interest;

    private Controller controller(Part combiner, Part behaviour) {
        Controller controller = Rig.controller(combiner, behaviour);
        controller.watch(new Watcher() {
            @Override
            public void maps(float[] dangers, float[] interests, int receptors) {
                danger = Arrays.copyOf(dangers, receptors);
                interest = Arrays.copyOf(interests, receptors);
            }
        });
        return controller;
    }

    private Vector2 steer(Part combiner) {
        return Rig.steer(controller(combiner, SEEK), seen);
    }

    private void aimAt(double degrees) {
        seen.target()
                .set((float) (5 * Math.cos(Math.toRadians(degrees))), (float) (5 * Math.sin(Math.toRadians(degrees))));
    }

    private static void assertMap(float[] actual, double... expected) {
        assertThat(IntStream.range(0, actual.length).mapToDouble(i -> actual[i]).toArray())
                .containsExactly(expected, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, -20, 3, 177, -178})
    void interpolationFindsATargetBetweenReceptors(double target) {
        aimAt(target);
        assertThat(degrees(steer(PAPER))).isCloseTo(target, within(0.02));
    }

    @Test
    void withoutInterpolationTheNearestReceptorIsTaken() {
        aimAt(20);
        assertThat(degrees(steer(PAPER.with("interpolation", false)))).isCloseTo(22.5, within(1e-3));
    }

    @Test
    void interpolationKeepsToTheDangerConstraint() {
        aimAt(20);
        seen.obstacles().add(1, 0, 0.1f);
        // The danger is 0.9 (1 - 22.5 / 89) = 0.672 at the receptor, and 0.698 at the target.
        assertThat(degrees(steer(PAPER.with("epsilon", 0.68)))).isCloseTo(22.5, within(1e-3));
        assertThat(degrees(steer(PAPER.with("epsilon", 0.7)))).isCloseTo(20, within(0.02));
    }

    @Test
    void aFlatMapKeepsTheReceptorNearestToTheHeading() {
        seen.heading().set(0, -1);
        // Too narrow to reach a receptor from between two of them.
        aimAt(5);
        assertThat(degrees(steer(PAPER.with("interestAngle", 1)))).isCloseTo(-90, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "inverse-linear, 0.75",
        "inverse-squared, 0.9375",
        "inverse-square-root, 0.5",
        "linear, 0.25",
        "squared, 0.0625",
        "square-root, 0.5"
    })
    void eachMappingAppliesToDistanceAndToAngle(String mapping, double atAQuarter) {
        seen.obstacles().add(2.5f, 0, 0.1f);
        steer(COARSE.with("distanceMapping", mapping));
        assertThat((double) danger[0]).isCloseTo(atAQuarter, within(1e-5));
        steer(COARSE.with("angleMapping", mapping).with("dangerAngle", 180));
        assertThat((double) danger[1]).isCloseTo(0.75 * atAQuarter, within(1e-5));
    }

    @Test
    void onlyWhatLiesWithinThePerceptionRangeCounts() {
        seen.obstacles().add(1, 0, 0.1f);
        seen.obstacles().add(0, 4, 0.1f);
        seen.obstacles().add(-11, 0, 0.1f);
        steer(COARSE.with("minRange", 2));
        assertMap(danger, 0, 0.375, 0.75, 0.375, 0, 0, 0, 0);
    }

    @Test
    void pickupsAndWaypointsHaveTheirOwnWeights() {
        seen.target().set(5, 0);
        seen.pickups().add(-5, 0, 0.1f);
        Part seek = Part.of("seek")
                .with("range", 10)
                .with("waypointWeight", 0.6)
                .with("pickupWeight", 0.8)
                .with("waypointFloor", 0);
        assertThat(degrees(Rig.steer(controller(COARSE, seek), seen))).isCloseTo(180, within(1e-3));
        assertMap(interest, 0.3, 0.15, 0, 0.2, 0.4, 0.2, 0, 0.15);
    }

    /** From the target's side round, interest is 1, 0.5 and 0, and danger 0.8, 0.4 and 0. */
    @ParameterizedTest
    @CsvSource({
        "mask, 0.5, 0.5, 1, -90",
        "weighting, 0.5, 0.1, 1, 0",
        "weighting, 0.6, 0.9, 1, -90",
        "constraint, 0.9, 0.9, 1, 0",
        "constraint, 0.9, 0.5, 1, -45",
        "hybrid, 0.5, 0.5, 1, -45",
        "hybrid, 0.6, 0.5, 1, -90",
        "elastic, 0.5, 0.5, 1, 0",
        "elastic, 0.5, 0.5, 2, -45"
    })
    void eachSolverTradesDangerAgainstInterest(
            String solver, double weight, double epsilon, double penalty, double chosen) {
        aimAt(0);
        seen.obstacles().add(2, 0, 0.1f);
        Part combiner = COARSE.with("solver", solver)
                .with("dangerWeight", weight)
                .with("epsilon", epsilon)
                .with("penalty", penalty);
        assertThat(degrees(steer(combiner))).isCloseTo(chosen, within(1e-3));
    }

    @Test
    void withNoDirectionWithinEpsilonTheLeastDangerousIsTaken() {
        aimAt(0);
        seen.obstacles().add(1, 0, 0.1f);
        seen.obstacles().add(0, 1, 0.1f);
        seen.obstacles().add(-6, 0, 0.1f);
        seen.obstacles().add(0, -8, 0.1f);
        seen.obstacles().add(-3, -3, 0.1f);
        steer(COARSE);
        assertThat(danger[6]).isLessThan(danger[0]).isGreaterThan(0.1f);
        assertThat(degrees(steer(COARSE.with("epsilon", 0.1)))).isCloseTo(-90, within(1e-3));
    }

    @Test
    void aTieGoesToTheHeadingAndThenToTheHand() {
        aimAt(0);
        seen.obstacles().add(2, 0, 0.1f);
        assertThat(degrees(steer(COARSE))).isCloseTo(-45, within(1e-3));
        assertThat(degrees(steer(COARSE.with("handedness", "left")))).isCloseTo(45, within(1e-3));
        seen.heading().set(0.8f, 0.6f);
        assertThat(degrees(steer(COARSE))).isCloseTo(45, within(1e-3));
    }

    @Test
    void theBlurIsThePapersFilterAndWrapsRound() {
        aimAt(0);
        steer(COARSE.with("interestAngle", 10).with("blur", 0.4));
        assertMap(interest, 0.78884, 0.10558, 0, 0, 0, 0, 0, 0.10558);
    }

    @Test
    void historyBlendsInTheLastMap() {
        Controller controller = controller(COARSE.with("interestAngle", 10).with("history", 0.25), SEEK);
        aimAt(0);
        Rig.steer(controller, seen);
        aimAt(90);
        Rig.steer(controller, seen);
        assertMap(interest, 0.25, 0, 0.75, 0, 0, 0, 0, 0);
    }

    @Test
    void aDangerThatKnowsItsSizeFillsTheAngleThatItBlocks() {
        // Widened by the agent's 0.5 it has the radius 2, and covers 30 degrees to each side from 4 away.
        seen.obstacles().add(4, 0, 1.5f);
        steer(PAPER.with("receptors", 12).with("sizeAware", true).with("dangerAngle", 60));
        assertMap(danger, 0.8, 0.8, 0.4, 0, 0, 0, 0, 0, 0, 0, 0.4, 0.8);
    }

    @Test
    void aLongWallIsDangerousAcrossAllOfItsAngle() {
        seen.walls().add(-1000, 2, 1000, 2);
        steer(PAPER.with("receptors", 12).with("dangerAngle", 5));
        assertMap(danger, 0, 0.8, 0.8, 0.8, 0.8, 0.8, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void theHeadingAddsInterest() {
        aimAt(0);
        seen.heading().set(0, 1);
        steer(COARSE.with("receptors", 4).with("headingInterest", 0.2));
        assertMap(interest, 1.1, 0.2, 0.1, 0);
    }

    @Test
    void speedFallsWithTheDangerAhead() {
        aimAt(180);
        seen.obstacles().add(2, 0, 0.1f);
        assertThat((double) steer(PAPER.with("slowdown", 0.5)).length()).isCloseTo(2 * (1 - 0.5 * 0.8), within(1e-4));
    }

    @Test
    void aDangerBeyondTheGoalCanBeIgnored() {
        seen.target().set(3, 0);
        seen.obstacles().add(4, 0, 0.1f);
        seen.walls().add(-4, -1, -4, 1);
        steer(COARSE.with("beyondGoal", 1.1));
        assertThat(new float[] {danger[0], danger[4]}).containsOnly(new float[] {0.6f}, within(1e-5f));
        steer(COARSE.with("beyondGoal", 0.9));
        assertThat(danger).containsOnly(0);
    }

    @Test
    void aMovingDangerIsAlsoWhereItIsGoing() {
        seen.strangers().add(4, 4, 0.5f, 0, -4);
        steer(COARSE.with("dangerAngle", 10));
        assertThat(danger[0]).isZero();
        steer(COARSE.with("dangerAngle", 20).with("prediction", 0.75));
        // By then it is at (4, 1), 14 degrees off the first receptor.
        assertThat((double) danger[0])
                .isCloseTo((1 - Math.hypot(4, 1) / 10) * (1 - Math.toDegrees(Math.atan2(1, 4)) / 20), within(1e-4));
    }

    @Test
    void everyBehaviourWithATargetWritesIntoTheMapAndSetsThePace() {
        seen.target().set(4, 0, 0, 2);
        seen.threat().set(0, 3);
        assertThat(degrees(Rig.steer(controller(PAPER, Part.of("pursue").with("maxPrediction", 9)), seen)))
                .isCloseTo(45, within(0.02));
        assertThat(degrees(Rig.steer(controller(PAPER, Part.of("flee")), seen))).isCloseTo(-90, within(0.02));
        Rig.assertVector(Rig.steer(controller(PAPER, Part.of("arrive").with("slowingRadius", 8)), seen), 1, 0);
    }

    @Test
    void withNothingOfInterestTheAgentStops() {
        seen.velocity().set(1, 1);
        Rig.assertVector(steer(PAPER), -1, -1);
    }
}
