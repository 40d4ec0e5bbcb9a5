package dev.steertune.steering;

import static dev.steertune.steering.Rig.assertVector;
import static dev.steertune.steering.Rig.steer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked example: forces A (1, 4), B (3, 2) and C (1, -2), with weights 0.25, 0.5 and 0.25. */
class CombinersTest {
    private static final Part A = Part.of("a").with("x", 1).with("y", 4);
    private static final Part B = Part.of("b").with("x", 3).with("y", 2);
    private static final Part C = Part.of("c").with("x", 1).with("y", -2);
    private static final Part[] WEIGHTED = {A.with("weight", 0.25), B.with("weight", 0.5), C.with("weight", 0.25)};

    private final Perception seen = new Perception();
    private final List<String> computed = new ArrayList<>();

    private Controller controller(Part combiner, double limit, Part... behaviours) {
        Controller controller = ControllerSpec.of(combiner, behaviours)
                .forBody(new Body(1, 1, limit), 0.1)
                .create(1);
        controller.watch(new Watcher() {
            @Override
            public void force(String behaviour, float x, float y) {
                computed.add(behaviour);
            }
        });
        return controller;
    }

    @Test
    void blendAddsWeightedForces() {
        assertVector(steer(controller(Part.of("blend"), 10, WEIGHTED), seen), 2, 1.5);
        assertVector(steer(controller(Part.of("blend"), 1, WEIGHTED), seen), 0.8, 0.6);
    }

    @Test
    void priorityObeysTheFirstForceAndComputesNoOther() {
        assertVector(steer(controller(Part.of("priority"), 10, A, B, C), seen), 1, 4);
        assertThat(computed).containsExactly("a");
    }

    @Test
    void priorityFallsThroughAZeroForceAndFollowsTheNumbers() {
        assertVector(steer(controller(Part.of("priority"), 10, Part.of("a"), B, C), seen), 3, 2);
        assertVector(
                steer(controller(Part.of("priority"), 10, A.with("priority", 3), B.with("priority", 2), C), seen),
                1,
                -2);
    }

    @Test
    void ditheringThatSkipsAGivesB() {
        assertVector(
                steer(controller(Part.of("dither"), 10, A.with("probability", 0), B.with("probability", 1), C), seen),
                3,
                2);
        assertThat(computed).containsExactly("b");
    }

    @Test
    void ditheringRunsABehaviourWithItsProbability() {
        Controller dither = controller(Part.of("dither"), 10, A.with("probability", 0.9), B.with("probability", 0.5));
        IntStream.range(0, 10_000).forEach(i -> steer(dither, seen));
        assertThat(Collections.frequency(computed, "a") / 10_000.0).isCloseTo(0.9, within(0.01));
        assertThat(Collections.frequency(computed, "b") / 10_000.0).isCloseTo(0.1 * 0.5, within(0.01));
    }

    @Test
    void ditheringFallsThroughAZeroForceAndCanMakeUpForMissedTurns() {
        Controller dither = controller(
                Part.of("dither").with("compensate", true),
                100,
                Part.of("a").with("probability", 1),
                B.with("probability", 0.5));
        assertVector(
                Stream.generate(() -> steer(dither, seen))
                        .limit(50)
                        .filter(out -> !out.isZero())
                        .findFirst()
                        .orElseThrow(),
                6,
                4);
    }

    @ParameterizedTest
    @CsvSource({
        "last, 2.657536, 1.75, 2",
        "total, 2.657536, 1.75, 2",
        "last, 2, 1.17628, 1.61752",
        "total, 2, 1.31701, 1.50515"
    })
    void runningSumStopsAtTheLimit(String truncation, double limit, double x, double y) {
        assertVector(
                steer(controller(Part.of("running-sum").with("truncation", truncation), limit, WEIGHTED), seen), x, y);
        assertThat(computed).containsExactly("a", "b");
    }

    @Test
    void priorityGroupsBlendEqualsAndPassOverAWeakGroup() {
        Part[] parts = {WEIGHTED[0], WEIGHTED[2], B.with("priority", 2)};
        // The first group's sum is (0.5, 0.5), which is 7% of the limit.
        assertVector(steer(controller(Part.of("priority-groups").with("threshold", 0.05), 10, parts), seen), 0.5, 0.5);
        assertThat(computed).containsExactly("a", "c");
        assertVector(steer(controller(Part.of("priority-groups").with("threshold", 0.1), 10, parts), seen), 3, 2);
    }

    @Test
    void aGameChangesWeightsAndPrioritiesWhileItRuns() {
        Controller controller = controller(Part.of("priority"), 10, A, B, C);
        controller.setPriority("c", 0);
        assertVector(steer(controller, seen), 1, -2);
        controller.setWeight("c", 2);
        assertVector(steer(controller, seen), 2, -4);
        controller.setWeight("c", 0);
        assertVector(steer(controller, seen), 1, 4);
        assertThatThrownBy(() -> controller.setWeight("seek", 1)).hasMessageContaining("no behaviour 'seek'");
    }

    @Test
    void aGamesOwnForceIsAWishUnderContextSteering() {
        assertThat(Rig.degrees(steer(Rig.controller(Part.of("context").with("headingInterest", 0), B), seen)))
                .isCloseTo(Math.toDegrees(Math.atan2(2, 3)), within(0.05));
    }

    @Test
    void badValuesAreRefusedWithTheRemedy() {
        assertThatThrownBy(() -> Rig.controller(Part.of("blend"), A.with("probability", 2)))
                .hasMessage("a.probability is 2.0; give a number from 0 to 1");
        assertThatThrownBy(() -> Rig.controller(Part.of("blend"), A.with("z", 2)))
                .hasMessageContaining("a has no parameter 'z'");
        assertThatThrownBy(() -> Rig.controller(Part.of("mix"), A)).hasMessageContaining("no combiner 'mix'");
    }
}
