package dev.steertune.steering;

import static dev.steertune.steering.Rig.assertAlong;
import static dev.steertune.steering.Rig.assertVector;
import static dev.steertune.steering.Rig.moving;
import static dev.steertune.steering.Rig.steer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetBehavioursTest {
    private final Perception seen = new Perception();

    @Test
    void seekCorrectsTheVelocityInTheResponseTime() {
        Perception going = moving(1, 0);
        going.target().set(3, 4);
        assertVector(steer(Part.of("seek"), going), 1.2 - 1, 1.6);
        ControllerSpec quick = ControllerSpec.of(Part.of("blend").with("responseTime", 0.25), Part.of("seek"));
        assertVector(steer(quick.forBody(Rig.BODY, 0.1).create(1), going), 0.8, 6.4);
        // Never quicker than one decision.
        assertVector(steer(quick.forBody(Rig.BODY, 0.5).create(1), going), 0.4, 3.2);
    }

    @Test
    void seekStraysForAPickupThatOutweighsTheTarget() {
        Part seek =
                Part.of("seek").with("range", 10).with("waypointWeight", 0.5).with("waypointFloor", 1);
        seen.target().set(20, 0);
        seen.pickups().add(0, 6, 0.1f);
        assertVector(steer(seek, seen), 2, 0);
        seen.pickups().add(0, -4, 0.1f);
        assertVector(steer(seek, seen), 0, -2);
    }

    @Test
    void fleeRunsFromAThreatOnlyWhileItIsNear() {
        seen.threat().set(3, 4);
        assertVector(steer(Part.of("flee").with("panicRange", 6), seen), -1.2, -1.6);
        assertVector(steer(Part.of("flee").with("panicRange", 4), seen), 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"8, 2", "4, 2", "1, 0.5", "0.1, 0"})
    void arriveSlowsInProportionAndThenStops(float distance, double speed) {
        seen.target().set(0, distance);
        assertVector(steer(Part.of("arrive").with("slowingRadius", 4).with("stoppingRadius", 0.2), seen), 0, speed);
    }

    @Test
    void arriveCountsThePathBeyondItsWaypoint() {
        seen.target().set(1, 0);
        seen.path().add(0, 0);
        seen.path().add(1, 0);
        seen.path().add(1, 2);
        assertVector(steer(Part.of("arrive").with("slowingRadius", 4), seen), 1.5, 0);
    }

    @Test
    void pursueLeadsByTheTimeToGetThereUpToALimit() {
        seen.target().set(4, 0, 0, 1.5f);
        assertAlong(steer(Part.of("pursue").with("maxPrediction", 5), seen), 4, 3, 2);
        assertAlong(steer(Part.of("pursue").with("maxPrediction", 1), seen), 4, 1.5, 2);
    }

    @Test
    void evadeFleesThePredictedPlaceButNeverTowardsTheThreat() {
        Part evade = Part.of("evade").with("prediction", 1).with("panicRange", 10);
        seen.threat().set(4, 0, 0, 1);
        assertAlong(steer(evade, seen), -4, -1, 2);
        seen.threat().set(1, 0, -3, 0);
        assertVector(steer(evade, seen), -2, 0);
    }

    @Test
    void wanderAimsWithinTheTangentsOfItsCircle() {
        Controller wander = Rig.controller(
                Part.of("blend"),
                Part.of("wander").with("offset", 2).with("radius", 1).with("rate", 300));
        seen.heading().set(0, 1);
        var angles = IntStream.range(0, 2000)
                .mapToDouble(i -> Rig.degrees(steer(wander, seen)))
                .summaryStatistics();
        assertThat(angles.getMin()).isCloseTo(90 - 30, within(0.1));
        assertThat(angles.getMax()).isCloseTo(90 + 30, within(0.1));
    }

    @Test
    void hideArrivesBehindTheNearestCoverAndFleesWithoutAny() {
        Part hide = Part.of("hide").with("range", 20).with("gap", 0.5).with("slowingRadius", 10);
        seen.threat().set(-4, 3);
        assertVector(steer(hide, seen), 1.6, -1.2);
        seen.obstacles().add(12, 3, 1);
        seen.obstacles().add(2, 3, 1);
        // The spot is at (4, 3), and so half of the slowing radius away.
        assertVector(steer(hide, seen), 0.8, 0.6);
    }

    @Test
    void aDetourLeavesTheTargetOnTheSideThatItIsTurnedFrom() {
        for (int side : new int[] {1, -1}) {
            Perception seen = Rig.moving(0, 0);
            seen.heading().set(0.8f, side * 0.6f);
            seen.target().set(5, 0);
            Vector2 push = steer(Part.of("detour").with("angle", 120), seen);
            assertThat(Math.toDegrees(Math.atan2(push.y, push.x))).isCloseTo(side * 120, within(1e-3));
        }
    }

    @Test
    void interposeHeadsForWhereTheMidpointWillBe() {
        seen.leader().set(4, 3, 0, 1);
        seen.threat().set(4, -3, 0, 2);
        assertAlong(steer(Part.of("interpose").with("maxPrediction", 5).with("slowingRadius", 1), seen), 4, 3, 2);
    }

    @Test
    void offsetPursuitMatchesTheLeaderAndClosesOnItsSlot() {
        Part formation =
                Part.of("offset-pursuit").with("ahead", -2).with("left", 1).with("slowingRadius", 4);
        seen.leader().set(1, 2, 0, 1).facing(0, 1);
        assertVector(steer(formation, seen), 0, 1);
        seen.leader().set(3, 2, 0, 1);
        assertVector(steer(formation, seen), 1, 1);
    }

    @Test
    void followPathAimsAheadOfItsNearestPointAndRoundACorner() {
        seen.path().add(-5, 3);
        seen.path().add(6, 3);
        seen.path().add(6, 13);
        assertAlong(steer(Part.of("follow-path").with("lookAhead", 4), seen), 4, 3, 2);
        assertAlong(steer(Part.of("follow-path").with("lookAhead", 11), seen), 6, 8, 2);
        assertAlong(steer(Part.of("follow-path").with("lookAhead", 99), seen), 6, 13, 2);
    }
}
