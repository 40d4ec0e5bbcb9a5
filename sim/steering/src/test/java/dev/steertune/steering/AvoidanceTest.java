package dev.steertune.steering;

import static dev.steertune.steering.Rig.assertAlong;
import static dev.steertune.steering.Rig.assertVector;
import static dev.steertune.steering.Rig.steer;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AvoidanceTest {
    private static final Part CONE =
            Part.of("avoid-cone").with("range", 5).with("angle", 30).with("prediction", 0);
    private static final Part PREDICTION =
            Part.of("avoid-collision").with("horizon", 4).with("margin", 0).with("braking", 0);
    private static final Part RAYS = Part.of("avoid-rays").with("length", 4).with("standOff", 1);
    private static final Part BOX =
            Part.of("avoid-box").with("length", 4).with("margin", 0).with("braking", 0);

    private final Perception seen = Rig.moving(2, 0);

    /** The velocity that a goal behaviour wants. */
    private Vector2 desired(Part behaviour) {
        return steer(behaviour, seen).add(2, 0);
    }

    @Test
    void theConeEvadesTheMeanOfWhatIsInIt() {
        seen.obstacles().add(3, 1, 0.5f);
        seen.obstacles().add(5, 1, 0.5f);
        seen.obstacles().add(1, 3, 0.5f);
        assertAlong(desired(CONE), -4, -1, 2);
    }

    @Test
    void theConeAvoidsWhatItWouldMissAndPredictionDoesNot() {
        seen.strangers().add(4, 0.5f, 0.5f, 0, 2);
        assertThat(steer(CONE, seen).length()).isGreaterThan(1);
        assertVector(steer(PREDICTION, seen), 0, 0);
    }

    @Test
    void theConeMissesWhatWouldHitItAndPredictionDoesNot() {
        // Both reach (3, 0) after 1.5 s.
        seen.strangers().add(3, 3, 0.5f, 0, -2);
        assertVector(steer(CONE, seen), 0, 0);
        double contact = (Math.hypot(3, 3) - 1) / Math.hypot(2, 2);
        assertAlong(steer(PREDICTION, seen), 1, -1, Rig.MAX_ACCELERATION * (1 - contact / 4));
    }

    @Test
    void predictionDodgesTheFirstContactAwayFromTheClosestApproach() {
        seen.obstacles().add(7, 0.6f, 0.5f);
        seen.obstacles().add(4.8f, -0.6f, 0.5f);
        // Contact comes 0.8 short of the closest approach, after 2 s of the horizon's 4.
        assertVector(steer(PREDICTION, seen), 0, 5);
        assertAlong(steer(PREDICTION.with("braking", 0.5), seen), -1, 1, 5);
    }

    @Test
    void predictionTakesItsOwnHandAtAWallDeadAhead() {
        seen.walls().add(4.5f, -3, 4.5f, 3);
        assertVector(steer(PREDICTION, seen), 0, -5);
        assertVector(steer(Rig.controller(Part.of("blend").with("handedness", "left"), PREDICTION), seen), 0, 5);
    }

    @Test
    void predictionIgnoresWhatKeepsPaceOrRecedes() {
        seen.neighbours().add(1.5f, 0, 0.5f, 2, 0);
        seen.obstacles().add(-1.5f, 0, 0.5f);
        assertVector(steer(PREDICTION, seen), 0, 0);
    }

    @Test
    void aRaySeeksAPointOffTheWallAlongItsNormal() {
        seen.walls().add(1, -2, 5, 2);
        assertAlong(desired(RAYS.with("layout", "single")), 3 - Math.sqrt(0.5), Math.sqrt(0.5), 2);
    }

    @Test
    void aSingleRayMissesWhatTheFlankWouldHit() {
        seen.obstacles().add(3, 0.5f, 0.4f);
        assertVector(steer(RAYS.with("layout", "single"), seen), 0, 0);
        assertAlong(desired(RAYS.with("layout", "parallel")), 2.6 - 1, 0.5, 2);
    }

    @Test
    void aWhiskerFindsAWallAlongside() {
        seen.walls().add(-5, 2, 5, 2);
        assertAlong(desired(RAYS.with("whiskerAngle", 45).with("whiskerShare", 0.75)), 2, 1, 2);
        assertVector(steer(RAYS.with("whiskerAngle", 45).with("whiskerShare", 0.7), seen), 0, 0);
    }

    @Test
    void theBoxFitsAnyGapThatTheBodyFits() {
        seen.walls().add(1, 0.51f, 5, 0.51f);
        seen.walls().add(1, -0.51f, 5, -0.51f);
        assertVector(steer(BOX, seen), 0, 0);
    }

    @Test
    void theBoxIsLongerAtSpeed() {
        seen.obstacles().add(3.8f, 0.6f, 0.5f);
        assertVector(steer(BOX, seen), 0, -Rig.MAX_ACCELERATION / 4);
        seen.velocity().set(0, 0);
        assertVector(steer(BOX, seen), 0, 0);
    }
}
