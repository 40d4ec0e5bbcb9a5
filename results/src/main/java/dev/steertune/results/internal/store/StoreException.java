package dev.steertune.results.internal.store;

/** The store cannot be used just now. The message is for the user. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    StoreException(String message, Throwable cause) {
        super(message, cause);
    }
}
