package dev.steertune.optimizer.spi.kafka;

/** Kafka did not do as asked. The message is for the user. There is no cause, as one may quote a password. */
public final class BrokerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean isTransient;

    BrokerException(String message, boolean isTransient) {
        super(message);
        this.isTransient = isTransient;
    }

    /** True for an outage, which is worth waiting out, and false for a refusal, such as of a password. */
    public boolean isTransient() {
        return isTransient;
    }
}
