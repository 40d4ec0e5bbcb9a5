package dev.steertune.optimizer.internal.kafka;

/** Kafka did not do as asked. The message is for the user. There is no cause, as one may quote a password. */
public final class BrokerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean mayPass;

    BrokerException(String message, boolean mayPass) {
        super(message);
        this.mayPass = mayPass;
    }

    /** True for an outage, which is worth waiting out, and false for a refusal, such as of a password. */
    public boolean mayPass() {
        return mayPass;
    }
}
