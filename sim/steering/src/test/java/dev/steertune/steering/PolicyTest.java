package dev.steertune.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.steertune.steering.internal.policy.PolicyFeatures;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolicyTest {
    private static final int SPEED = 30;
    private static final ControllerSpec FLEE = ControllerSpec.of(Part.of("blend"), Part.of("flee"));
    private static final ControllerSpec DITHER = ControllerSpec.of(
            Part.of("dither"),
            Part.of("wander").with("probability", 0.5),
            Part.of("seek").with("weight", 9));
    private static final ControllerSpec REMEMBERING =
            ControllerSpec.of(Part.of("context").with("history", 0.9), Part.of("seek"));

    /** Takes the second controller above half its top speed. */
    private static Controller bySpeed(double period, ControllerSpec slow, ControllerSpec fast) {
        float[][] weights = new float[PolicyFeatures.count(2)][2];
        weights[SPEED][1] = 1;
        Network network = Network.of(weights, new float[] {0.5f, 0});
        return create(ControllerSpec.policy(Part.of("policy").with("period", period), List.of(slow, fast), network));
    }

    private static Controller create(ControllerSpec spec) {
        return spec.forBody(Rig.BODY, 0.1).create(7);
    }

    private static Perception heading(float speed, float targetX, float targetY) {
        Perception seen = Rig.moving(speed, 0);
        seen.target().set(targetX, targetY);
        return seen;
    }

    @Test
    void theForwardPassCutsOnlyTheHiddenValuesAtZero() {
        Network network = Network.of(new float[][] {{1, -1}, {2, 3}}, new float[] {0.5f, 0})
                .then(new float[][] {{-2}, {100}}, new float[] {1});
        // The hidden values are 0.5 + 4 - 2 and -4 - 3.
        assertThat(network.forward(new float[] {4, -1}, network.newWorkspace())).containsExactly(-4);
    }

    @Test
    void itChoosesOnceAPeriodAndTellsAWatcherAtEveryDecision() {
        Controller controller = bySpeed(0.3, FLEE, DITHER);
        List<String> chosen = new ArrayList<>();
        controller.watch(new Watcher() {
            @Override
            public void chosen(int index, String combiner) {
                chosen.add(index + combiner);
            }
        });
        for (float speed : new float[] {0, 2, 2, 2, 0, 0, 0}) {
            Rig.steer(controller, heading(speed, 5, 0));
        }
        assertThat(chosen).containsExactly("0blend", "0blend", "0blend", "1dither", "1dither", "1dither", "0blend");
    }

    @Test
    void aControllerThatIsAlwaysChosenSteersAsItDoesAlone() {
        Controller policy = bySpeed(0.2, FLEE, DITHER);
        Controller alone = create(DITHER);
        for (int i = 0; i < 50; i++) {
            assertThat(Rig.steer(policy, heading(2, 3, i)))
                    .hasToString(Rig.steer(alone, heading(2, 3, i)).toString());
        }
    }

    @Test
    void aControllerComesBackWithoutItsOldMaps() {
        Controller policy = bySpeed(0.1, REMEMBERING, FLEE);
        Controller uninterrupted = create(REMEMBERING);
        Rig.steer(policy, heading(0, 0, 5));
        Rig.steer(uninterrupted, heading(0, 0, 5));
        Rig.steer(policy, heading(2, 0, 5));

        assertThat(Rig.steer(uninterrupted, heading(0, 0, -5)).y).isPositive();
        assertThat(Rig.steer(policy, heading(0, 0, -5)))
                .hasToString(Rig.steer(create(REMEMBERING), heading(0, 0, -5)).toString());
    }

    @Test
    void aWeightChangesInTheControllersThatHaveTheBehaviour() {
        Controller policy = bySpeed(0.1, FLEE, ControllerSpec.of(Part.of("blend"), Part.of("seek")));
        assertThat(Rig.steer(policy, heading(2, 0, 5)).isZero()).isFalse();
        policy.setWeight("seek", 0);
        assertThat(Rig.steer(policy, heading(2, 0, 5)).isZero()).isTrue();
        assertThatThrownBy(() -> policy.setWeight("hide", 1)).hasMessageContaining("no behaviour 'hide'");
    }

    @Test
    void itPerceivesAsFarAsItsFurthestPart() {
        ControllerSpec farSighted =
                ControllerSpec.of(Part.of("blend"), Part.of("separation").with("range", 3));
        Controller policy = bySpeed(0.1, FLEE, farSighted);
        assertThat(policy.range(Sense.OBSTACLES)).isEqualTo(3);
        assertThat(policy.range(Sense.MOVERS)).isCloseTo(2 * 3 * 0.7f, within(1e-6f));
    }

    @Test
    void betweenChoicesItNeedsOnlyTheChosenControllersRange() {
        Controller policy = bySpeed(
                0.3,
                ControllerSpec.of(Part.of("blend"), Part.of("separation").with("range", 0.5)),
                ControllerSpec.of(Part.of("blend"), Part.of("separation").with("range", 3)));
        List<Float> ranges = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            ranges.add(policy.nextRange(Sense.OBSTACLES));
            Rig.steer(policy, heading(0, 5, 0));
        }
        assertThat(ranges).containsExactly(3f, 0.5f, 0.5f, 3f, 0.5f);
    }

    @Test
    void choosingAndSwitchingAllocateNothing() {
        Controller policy = bySpeed(0.1, FLEE, DITHER);
        Perception seen = heading(0, 5, 1);
        seen.obstacles().add(1, 1, 0.2f);
        seen.neighbours().add(2, 0, 0.5f, -1, 0);
        seen.walls().add(-1, -1, 3, -1);
        Vector2 out = new Vector2();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int allocating = 0;
        for (int i = 0; i < 100; i++) {
            seen.velocity().set(2 * (i % 2), 0);
            long before = threads.getCurrentThreadAllocatedBytes();
            policy.steer(seen, out);
            allocating += threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
        }
        // Classes load at their first use.
        assertThat(allocating).isLessThan(10);
    }

    @Test
    void aNetworkThatDoesNotFitIsRefused() {
        Network network = Network.of(new float[PolicyFeatures.count(2)][2], new float[2]);
        assertThatThrownBy(() -> ControllerSpec.policy(Part.of("policy"), List.of(FLEE), network))
                .hasMessageContaining("35 inputs and 2 outputs")
                .hasMessageContaining("34 and 1");
        assertThatThrownBy(() -> network.then(new float[3][1], new float[1])).hasMessageContaining("3 rows");
    }
}
