package dev.steertune.optimizer.spi.training;

import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.simulator.InputException;
import java.util.ServiceLoader;

/** Learns a policy from tuned controllers. The optional {@code trainer} module provides the implementation. */
public interface Trainer {
    /** Raised whenever the same job would lead to another policy. */
    int VERSION = 2;

    /** Learns the policy, measures it, and returns the run's summary. */
    Summary train(TrainingContext context);

    /** Whether this provider can be used in this installation. */
    default boolean isAvailable() {
        return true;
    }

    /** The trainer on the class path. Without one, the error says how to get it. */
    static Trainer load() {
        return ServiceLoader.load(Trainer.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(Trainer::isAvailable)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "this steertune has no trainer; unpack the add-on steertune-trainer-VERSION.zip in its folder"
                                        + " ('mvn package -Ptrainer' makes it), or in Docker use the image's target 'trainer'"));
    }
}
