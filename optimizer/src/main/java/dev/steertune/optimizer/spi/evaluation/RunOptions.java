package dev.steertune.optimizer.spi.evaluation;

import dev.steertune.optimizer.spi.stored.RunListener;
import java.util.List;

/** How a run is carried out. None of this changes its result. */
public record RunOptions(Evaluator.Factory evaluator, List<RunListener> listeners, Cancellation cancellation) {
    /** On this machine, with no listeners. */
    public static RunOptions local(int threads) {
        return new RunOptions(Evaluator.local(threads), List.of(), new Cancellation());
    }
}
