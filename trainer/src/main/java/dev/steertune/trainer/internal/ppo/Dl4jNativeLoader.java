package dev.steertune.trainer.internal.ppo;

import dev.steertune.trainer.internal.learning.Learner;
import org.nd4j.common.config.ND4JClassLoading;
import org.nd4j.linalg.factory.Nd4j;

/** Loads DL4J's native code when the first learner is created. */
public final class Dl4jNativeLoader {
    private Dl4jNativeLoader() {}

    /**
     * A learner whose first policy has equal outputs, so that a game would take choice 0.
     *
     * @param features how many of a state's values the policy sees
     * @param hints how many more only the critic sees, because a game cannot provide them
     */
    public static Learner ppo(int features, int hints, int choices, long seed) {
        try {
            // ND4J looks for its backend with the thread's class loader, which need not be the one that has it.
            ND4JClassLoading.setNd4jClassloader(Dl4jNativeLoader.class.getClassLoader());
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
