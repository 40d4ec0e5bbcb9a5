package dev.steertune.trainer.internal.ppo;

import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.steering.Network;
import dev.steertune.trainer.internal.learning.Learner;
import dev.steertune.trainer.internal.learning.SamplingChooser;
import dev.steertune.trainer.internal.learning.Trajectory;
import dev.steertune.trainer.internal.learning.Trajectory.Step;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.nd4j.linalg.lossfunctions.impl.LossMSE;

/**
 * Proximal policy optimisation with the clipped objective (Schulman et al., 2017) and generalised advantage estimation.
 * The actor is the policy. The critic estimates a state's value, also sees the hints, and is not shipped.
 */
public final class Ppo implements Learner {
    private static final int[] ACTOR = {32, 16};
    private static final int[] CRITIC = {64, 32};

    private static final double LAMBDA = 0.9;
    private static final double CLIP = 0.2;
    private static final int EPOCHS = 1;
    private static final int IMITATION_UPDATES = 120;
    private static final int MINIBATCH = 1024;

    // Both fall to zero over the budget. A game takes the best choice and never draws one, so in the end a policy must
    // not rely on chance.
    private static final double LEARNING_RATE = 0.005;
    private static final double ENTROPY_BONUS = 0.025;

    private record Sample(Step step, double advantage, double target, int agents) {
        float[] state() {
            return step.state();
        }
    }

    private final Perceptron actor;
    private final Perceptron critic;
    private final int features;
    private final int stateSize;
    private final long seed;

    Ppo(int features, int hints, int choices, long seed) {
        this.features = features;
        this.stateSize = features + hints;
        this.seed = seed;
        Random random = new Random(seed);
        actor = new Perceptron(Perceptron.start(features, ACTOR, new float[choices], random), new ClippedObjective());
        critic = new Perceptron(Perceptron.start(stateSize, CRITIC, new float[] {0.5f}, random), new LossMSE());
    }

    @Override
    public Network policy() {
        return actor.plain();
    }

    /** With every advantage 1 and every ratio 1, the objective's gradient is that of the choices' log-likelihood. */
    @Override
    public void imitate(List<Trajectory> experience) {
        List<Step> steps = new ArrayList<>(stepsOf(experience));
        Random random = new Random(Seeds.derive(seed, "imitation", 0));
        actor.setLearningRate(LEARNING_RATE);
        for (int update = 0; update < IMITATION_UPDATES && !steps.isEmpty(); update++) {
            Collections.shuffle(steps, random);
            List<Step> batch = steps.subList(0, Math.min(MINIBATCH, steps.size()));
            Network now = actor.plain();
            float[][] workspace = now.newWorkspace();
            actor.fit(rows(batch, features, Step::state), rows(batch, ClippedObjective.LABELS, step -> {
                double probability = SamplingChooser.softmax(now.forward(step.state(), workspace))[step.choice()];
                return ClippedObjective.labels(step.choice(), probability, 1, 0);
            }));
        }
    }

    @Override
    public void learn(List<Trajectory> experience, int round, double spent) {
        List<Sample> samples = withAdvantages(experience);
        double mean = samples.stream().mapToDouble(Sample::advantage).average().orElse(0);
        double deviation = Math.sqrt(samples.stream()
                .mapToDouble(sample -> (sample.advantage - mean) * (sample.advantage - mean))
                .average()
                .orElse(0));
        actor.setLearningRate(LEARNING_RATE * (1 - spent));
        critic.setLearningRate(LEARNING_RATE * (1 - spent));
        // A crowd shares the bonus. Each agent has so little say in the result that a whole one would drown it out.
        double bonus = ENTROPY_BONUS * (1 - spent);

        Random random = new Random(Seeds.derive(seed, "minibatches", round));
        int batches = (samples.size() + MINIBATCH - 1) / MINIBATCH;
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(samples, random);
            for (int i = 0; i < batches; i++) {
                List<Sample> batch = samples.subList(
                        (int) ((long) i * samples.size() / batches), (int) ((i + 1L) * samples.size() / batches));
                critic.fit(rows(batch, stateSize, Sample::state), rows(batch, 1, sample ->
                        new float[] {(float) sample.target}));
                actor.fit(
                        rows(batch, features, Sample::state),
                        rows(
                                batch,
                                ClippedObjective.LABELS,
                                sample -> ClippedObjective.labels(
                                        sample.step.choice(),
                                        sample.step.probability(),
                                        (sample.advantage - mean) / (deviation + 1e-8),
                                        bonus / sample.agents)));
            }
        }
    }

    /** Works back through each trajectory. One that ended is worth nothing more; one cut off, what its state is worth. */
    private List<Sample> withAdvantages(List<Trajectory> experience) {
        List<Step> steps = stepsOf(experience);
        float[] values = steps.isEmpty() ? new float[0] : critic.output(rows(steps, stateSize, Step::state));
        List<Sample> samples = new ArrayList<>();
        int end = 0;
        for (Trajectory trajectory : experience) {
            int first = end;
            end += trajectory.steps().size();
            int t = end - 1;
            double nextValue = trajectory.cutOff() && t >= first ? values[t--] : 0;
            double advantage = 0;
            for (; t >= first; t--) {
                Step step = steps.get(t);
                double delta = step.reward() + trajectory.discount() * nextValue - values[t];
                advantage = delta + trajectory.discount() * LAMBDA * advantage;
                samples.add(new Sample(step, advantage, advantage + values[t], trajectory.agents()));
                nextValue = values[t];
            }
        }
        return samples;
    }

    /** The loss {@code -min(r A, clip(r) A) - c H}, for the probability ratio r, the advantage A and the entropy H. */
    static final class ClippedObjective extends RowLoss {
        static final int LABELS = 4;
        private static final long serialVersionUID = 1;

        static float[] labels(int choice, double probability, double advantage, double entropyBonus) {
            return new float[] {choice, (float) probability, (float) advantage, (float) entropyBonus};
        }

        @Override
        double loss(float[] logits, float[] labels, float[] gradient) {
            int choice = (int) labels[0];
            double advantage = labels[2];
            double bonus = labels[3];
            double[] p = SamplingChooser.softmax(logits);
            double ratio = p[choice] / labels[1];
            double clipped = Math.max(1 - CLIP, Math.min(1 + CLIP, ratio));
            // Where the clipped term is the lesser, the objective is flat.
            double slope = clipped * advantage < ratio * advantage ? 0 : ratio * advantage;
            // The log of any one probability gives all the others, as they differ just as their logits do.
            double shift = StrictMath.log(p[choice] + Double.MIN_NORMAL) - logits[choice];
            double entropy = 0;
            for (int i = 0; i < p.length; i++) {
                entropy -= p[i] * (logits[i] + shift);
            }
            for (int i = 0; i < p.length; i++) {
                gradient[i] =
                        (float) (slope * (p[i] - (i == choice ? 1 : 0)) + bonus * p[i] * (logits[i] + shift + entropy));
            }
            return -Math.min(ratio * advantage, clipped * advantage) - bonus * entropy;
        }
    }

    @Override
    public byte[] save() {
        ByteBuffer bytes = ByteBuffer.allocate(actor.bytes() + critic.bytes());
        actor.save(bytes);
        critic.save(bytes);
        return bytes.array();
    }

    @Override
    public void restore(byte[] saved) {
        ByteBuffer bytes = ByteBuffer.wrap(saved);
        actor.restore(bytes);
        critic.restore(bytes);
    }

    private static List<Step> stepsOf(List<Trajectory> experience) {
        return experience.stream().flatMap(each -> each.steps().stream()).toList();
    }

    /** The first so many values of each item's row, laid end to end. */
    private static <T> float[] rows(List<T> items, int width, Function<T, float[]> row) {
        float[] values = new float[items.size() * width];
        for (int i = 0; i < items.size(); i++) {
            System.arraycopy(row.apply(items.get(i)), 0, values, i * width, width);
        }
        return values;
    }
}
