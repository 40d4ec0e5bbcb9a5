package dev.steertune.steering;

import static dev.steertune.steering.Rig.assertAlong;
import static dev.steertune.steering.Rig.assertVector;
import static dev.steertune.steering.Rig.steer;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlockingTest {
    private final Perception seen = new Perception();

    @ParameterizedTest
    @CsvSource({"linear, 0.75", "squared, 0.5625", "inverse-square, 0.25"})
    void separationWeakensWithTheGap(String falloff, double share) {
        seen.neighbours().add(0, 2, 0.5f);
        seen.neighbours().add(9, 0, 0.5f);
        assertVector(
                steer(Part.of("separation").with("range", 4).with("falloff", falloff), seen),
                0,
                -share * Rig.MAX_ACCELERATION);
    }

    @Test
    void separationPushesFromAWallsNearestPointUnlessToldNotTo() {
        Part separation = Part.of("separation").with("range", 2).with("falloff", "linear");
        seen.walls().add(1.5f, -3, 1.5f, 9);
        assertVector(steer(separation, seen), -5, 0);
        assertVector(steer(separation.with("obstacles", false), seen), 0, 0);
    }

    @Test
    void alignmentAndCohesionFollowOnlyNearNeighboursOfTheGroup() {
        seen.neighbours().add(2, 0, 0.5f, 1, 0);
        seen.neighbours().add(1, 4, 0.5f, 0, 2);
        seen.neighbours().add(-9, 0, 0.5f, -2, 0);
        seen.strangers().add(-1, 0, 0.5f, -2, 0);
        assertVector(steer(Part.of("alignment").with("range", 4), seen), 0.5, 1);
        assertAlong(steer(Part.of("cohesion").with("range", 4), seen), 1.5, 2, 2);
    }
}
