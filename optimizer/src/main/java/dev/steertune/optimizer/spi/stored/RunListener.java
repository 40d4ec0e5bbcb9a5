package dev.steertune.optimizer.spi.stored;

/**
 * Follows a run, on the run's own thread: hand slow work to another. An exception from here fails the run, which can
 * then be resumed.
 */
public interface RunListener {
    /** Before this process's first event. Those of earlier processes are in {@link RunFolder#events}. */
    default void opened(RunFolder folder) {}

    /** After the event is in the run's folder. */
    void on(RunEvent event);

    /** After each batch of the search, with the share of the budget that is spent. Nothing of this is stored. */
    default void progress(long episodes, double spent) {}

    /** After the last event, however the run ended; also on resuming a run that had finished. */
    default void closed(RunFolder folder) {}
}
