package dev.steertune.steering;

import static dev.steertune.steering.Rig.assertAlong;
import static dev.steertune.steering.Rig.assertVector;
import static dev.steertune.steering.Rig.degrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PipelineTest {
    private static final Part PIPELINE = Part.of("pipeline")
            .with("lookAhead", 6)
            .with("margin", 0)
            .with("cornering", 0)
            .with("commitment", 0);

    private final Perception seen = new Perception();

    private Vector2 steer(Part pipeline) {
        return Rig.steer(Rig.controller(pipeline, Part.of("seek")), seen);
    }

    @Test
    void headsStraightForAFreeGoalAndIgnoresWhatLiesBeyondIt() {
        seen.target().set(3, 0);
        seen.obstacles().add(5, 0, 1);
        assertVector(steer(PIPELINE), 2, 0);
    }

    @Test
    void takesTheTangentOnItsOwnHandPastAnObstacleDeadAhead() {
        seen.target().set(10, 0);
        seen.obstacles().add(3, 0, 1);
        // The tangent to a disc of radius 1.5 at a distance of 3 lies at 30 degrees; the pipeline leaves 1% of slack.
        assertThat(degrees(steer(PIPELINE))).isCloseTo(-30.3, within(0.1));
        assertThat(degrees(steer(PIPELINE.with("handedness", "left")))).isCloseTo(30.3, within(0.1));
    }

    @Test
    void goesRoundTheNearerEndOfAWall() {
        seen.target().set(10, 0);
        seen.walls().add(3, -4, 3, 1);
        double pastTheEnd = Math.toDegrees(Math.atan2(1, 3) + Math.asin(0.505 / Math.hypot(3, 1)));
        assertThat(degrees(steer(PIPELINE))).isCloseTo(pastTheEnd, within(0.01));
    }

    @Test
    void cutsToALaterWaypointOnlyWhenItIsInClearSight() {
        seen.target().set(3, 0);
        seen.path().add(0, 0);
        seen.path().add(3, 0);
        seen.path().add(3, 4);
        assertAlong(steer(PIPELINE), 3, 4, 2);
        seen.obstacles().add(1.5f, 2, 0.5f);
        assertVector(steer(PIPELINE), 2, 0);
    }

    @Test
    void shedsSpeedForATurn() {
        seen.target().set(0, 5);
        assertVector(steer(PIPELINE.with("cornering", 0.75)), 0, 0.5);
    }
}
