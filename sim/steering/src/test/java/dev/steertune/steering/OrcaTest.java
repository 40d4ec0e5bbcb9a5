package dev.steertune.steering;

import static dev.steertune.steering.Rig.assertVector;

import org.junit.jupiter.api.Test;

/** The rig's output is the chosen velocity less the present one. */
class OrcaTest {
    private static final Part ORCA =
            Part.of("orca").with("horizon", 4).with("obstacleHorizon", 2).with("margin", 0);

    private static Vector2 steer(Part combiner, Perception seen) {
        seen.target().set(100, 0);
        return Rig.steer(Rig.controller(combiner, Part.of("seek")), seen);
    }

    /** From 5 away, the cone's side is at asin(1 / 5), and the relative velocity of 4 lies 0.8 inside it. */
    @Test
    void takesHalfOfADodgeWithANeighbourAndAllOfItWithAStranger() {
        double sin = 0.2;
        double cos = Math.sqrt(1 - sin * sin);
        Perception shared = Rig.moving(2, 0);
        shared.neighbours().add(5, 0, 0.5f, -2, 0);
        Perception alone = Rig.moving(2, 0);
        alone.strangers().add(5, 0, 0.5f, -2, 0);

        assertVector(steer(ORCA, shared), -0.4 * sin, -0.4 * cos);
        assertVector(steer(ORCA, alone), -0.8 * sin, -0.8 * cos);
        assertVector(steer(ORCA.with("handedness", "left"), shared), -0.4 * sin, 0.4 * cos);
    }

    @Test
    void reachesAWallNoSoonerThanItsHorizon() {
        Perception seen = Rig.moving(0, 0);
        seen.walls().add(2.5f, -9, 2.5f, 9);

        assertVector(steer(ORCA, seen), 1, 0);
    }

    @Test
    void avoidsOnlyItsNearestNeighbours() {
        Perception seen = Rig.moving(2, 0);
        seen.neighbours().add(5, 0, 0.5f, -2, 0);
        seen.strangers().add(-3, 0, 0.5f, -1, 0);

        assertVector(steer(ORCA.with("neighbours", 1), seen), 0, 0);
    }

    @Test
    void prefersTheWeightedMeanOfItsBehaviours() {
        Perception seen = Rig.moving(0, 0);
        seen.target().set(100, 0);
        seen.threat().set(0, -1);
        Controller controller = Rig.controller(ORCA, Part.of("arrive").with("weight", 3), Part.of("flee"));

        assertVector(Rig.steer(controller, seen), 1.5, 0.5);
    }
}
