package dev.steertune.trainer.internal;

import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.training.Trainer;
import dev.steertune.optimizer.spi.training.TrainingContext;

/** The trainer that the optimizer finds through {@code ServiceLoader}. */
public final class Dl4jTrainer implements Trainer {
    @Override
    public Summary train(TrainingContext context) {
        PolicyTraining training = new PolicyTraining(context);
        return new PolicyAnalysis(training, training.run())
                .summary(context.run(), context.tuned(), context.history(), context.effort());
    }
}
