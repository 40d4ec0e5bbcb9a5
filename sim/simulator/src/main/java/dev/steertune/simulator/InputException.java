package dev.steertune.simulator;

/**
 * Bad input, with a message for the person who wrote it: the file, the place and the remedy.
 *
 * <pre>job.yaml:12: budget.episodes is -5; give a whole number of 1 or more</pre>
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
