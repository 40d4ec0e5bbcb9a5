package dev.steertune.codegen.internal.reader;

/** Source that cannot be translated. Each line of the message names a file, a line and a remedy. */
public final class UnsupportedJavaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnsupportedJavaException(String message) {
        super(message);
    }
}
