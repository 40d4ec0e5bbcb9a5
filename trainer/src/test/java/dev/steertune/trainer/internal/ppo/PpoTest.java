package dev.steertune.trainer.internal.ppo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.steertune.steering.Network;
import dev.steertune.steering.spi.Policies;
import dev.steertune.steering.spi.policy.NetworkChooser;
import dev.steertune.trainer.internal.learning.Learner;
import dev.steertune.trainer.internal.learning.SamplingChooser;
import dev.steertune.trainer.internal.learning.Trajectory;
import dev.steertune.trainer.internal.learning.Trajectory.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nd4j.linalg.lossfunctions.impl.LossMSE;

class PpoTest {
    private static final int CELLS = 4;
    private static final int CHOICES = 3;
    /** The choice that leads on from each cell. */
    private static final int[] KEYS = {2, 0, 1, 1};

    private static Learner learner(int features, int choices) {
        return Dl4jNativeLoader.ppo(features, 0, choices, 1);
    }

    /** A corridor that pays 1 at its end. A wrong choice ends the walk with 0.1, so at first stopping pays better. */
    private static Trajectory walk(Network policy, long seed) {
        SamplingChooser explorer = new SamplingChooser(policy, new float[0], seed);
        int cell = 0;
        while (cell < CELLS && explorer.choose(oneHot(cell, CELLS)) == KEYS[cell]) {
            cell++;
        }
        explorer.reward(cell == CELLS ? 1 : 0.1);
        return explorer.trajectory(0.99, false, 1);
    }

    private static void train(
            Learner learner, int from, int to, int rounds, BiFunction<Network, Long, Trajectory> play) {
        for (int round = from; round < to; round++) {
            Network policy = learner.policy();
            long first = 1000L * round;
            learner.learn(
                    IntStream.range(0, 200)
                            .mapToObj(i -> play.apply(policy, first + i))
                            .toList(),
                    round,
                    (double) round / rounds);
        }
    }

    private static float[] oneHot(int index, int size) {
        float[] values = new float[size];
        values[index] = 1;
        return values;
    }

    @Test
    void itStartsFromTheFirstChoiceAndFindsTheOnlyWayThroughACorridor() {
        Learner learner = learner(CELLS, CHOICES);
        Supplier<int[]> choices = () -> IntStream.range(0, CELLS)
                .map(cell -> new NetworkChooser(learner.policy()).choose(oneHot(cell, CELLS)))
                .toArray();
        assertThat(choices.get()).containsOnly(0);
        train(learner, 0, 100, 100, PpoTest::walk);
        assertThat(choices.get()).containsExactly(KEYS);
    }

    /**
     * Choice 0 takes 0.5 and ends. Choice 1 leads to a state that is worth 1, as the episodes that start there show, but
     * is always cut off on arriving. Only a learner that takes the cut for an end would prefer the 0.5.
     */
    @Test
    void aTimeOutIsNotAnEnd() {
        Learner learner = learner(2, 2);
        train(learner, 0, 100, 100, (policy, seed) -> {
            SamplingChooser explorer = new SamplingChooser(policy, new float[0], seed);
            boolean startsThere = seed % 2 == 0;
            boolean goesThere = !startsThere && explorer.choose(oneHot(0, 2)) == 1;
            if (startsThere || goesThere) {
                explorer.choose(oneHot(1, 2));
            }
            explorer.reward(startsThere ? 1 : goesThere ? 0 : 0.5);
            return explorer.trajectory(0.99, goesThere, 1);
        });
        assertThat(new NetworkChooser(learner.policy()).choose(oneHot(0, 2))).isEqualTo(1);
    }

    @Test
    void imitationTakesOverTheChoicesThatWereShown() {
        Learner learner = learner(CELLS, CHOICES);
        List<Step> shown = IntStream.range(0, CELLS)
                .mapToObj(cell -> new Step(oneHot(cell, CELLS), KEYS[cell], 1, 0))
                .toList();
        learner.imitate(List.of(new Trajectory(shown, 1, false, 1)));
        assertThat(walk(learner.policy(), 1).steps()).extracting(Step::choice).containsExactly(2, 0, 1, 1);
    }

    @Test
    void aRestoredLearnerGoesOnExactly() {
        Learner straight = learner(CELLS, CHOICES);
        train(straight, 0, 3, 6, PpoTest::walk);
        byte[] halfway = straight.save();
        train(straight, 3, 6, 6, PpoTest::walk);

        Learner resumed = learner(CELLS, CHOICES);
        resumed.restore(halfway);
        train(resumed, 3, 6, 6, PpoTest::walk);
        assertThat(resumed.save()).isEqualTo(straight.save()).isNotEqualTo(halfway);
    }

    @Test
    void theJavaForwardPassAgreesWithDl4j() {
        Random random = new Random(1);
        int inputs = Policies.inputs(6);
        int rows = 500;
        Perceptron model =
                new Perceptron(Perceptron.start(inputs, new int[] {32, 16}, new float[6], random), new LossMSE());
        float[] batch = gaussians(rows * inputs, random);
        model.setLearningRate(0.01);
        for (int step = 0; step < 10; step++) {
            model.fit(batch, gaussians(rows * 6, random));
        }

        float[] expected = model.output(batch);
        Network network = model.plain();
        float[][] workspace = network.newWorkspace();
        assertThat(IntStream.range(0, expected.length).filter(i -> Math.abs(expected[i]) > 0.01))
                .hasSizeGreaterThan(rows);
        for (int row = 0; row < rows; row++) {
            assertThat(network.forward(Arrays.copyOfRange(batch, row * inputs, (row + 1) * inputs), workspace))
                    .containsExactly(Arrays.copyOfRange(expected, row * 6, (row + 1) * 6), within(1e-5f));
        }
    }

    @Property(tries = 200, seed = "1")
    void theObjectivesGradientMatchesFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        float[] logits = gaussians(4, random);
        int choice = random.nextInt(4);
        // Inside the clip and on both sides of it, but not on its kinks.
        double ratio = new double[] {0.6, 0.95, 1.1, 1.5}[random.nextInt(4)];
        float[] labels = Ppo.ClippedObjective.labels(
                choice, SamplingChooser.softmax(logits)[choice] / ratio, random.nextGaussian(), 0.3);
        Ppo.ClippedObjective objective = new Ppo.ClippedObjective();
        float[] gradient = new float[4];
        objective.loss(logits, labels, gradient);
        for (int i = 0; i < 4; i++) {
            float[] up = logits.clone();
            float[] down = logits.clone();
            up[i] += 0.01f;
            down[i] -= 0.01f;
            double rise = objective.loss(up, labels, new float[4]) - objective.loss(down, labels, new float[4]);
            assertThat((double) gradient[i]).isCloseTo(rise / 0.02, within(1e-3));
        }
    }

    private static float[] gaussians(int count, Random random) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextGaussian();
        }
        return values;
    }
}
