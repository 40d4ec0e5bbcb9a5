package dev.steertune.trainer.internal;

import dev.steertune.optimizer.internal.policy.Learner;
import dev.steertune.optimizer.internal.policy.Trainer;
import org.nd4j.common.config.ND4JClassLoading;
import org.nd4j.linalg.factory.Nd4j;

/** Learns by {@link Ppo}. DL4J's native code loads with the first learner, and not before. */
public final class Dl4jTrainer implements Trainer {
    @Override
    public Learner learner(int features, int hints, int choices, long seed) {
        try {
            // ND4J looks for its backend with the thread's class loader, which need not be the one that has it.
            ND4JClassLoading.setNd4jClassloader(getClass().getClassLoader());
            useOneNativeThread();
        } catch (LinkageError e) {
            throw new IllegalStateException(
                    "DL4J's native code does not load on this machine (" + e
                            + "); check that ~/.javacpp can be written,"
                            + " or train on another: the policy runs anywhere",
                    e);
        }
        return new Ppo(features, hints, choices, seed);
    }

    /** For networks this small one is the fastest, and the order of the sums would change with their number. */
    private static void useOneNativeThread() {
        Nd4j.getEnvironment().setMaxThreads(1);
        Nd4j.getEnvironment().setMaxMasterThreads(1);
        Nd4j.factory().blas().setMaxThreads(1);
    }
}
