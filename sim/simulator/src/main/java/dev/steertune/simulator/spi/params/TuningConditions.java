package dev.steertune.simulator.spi.params;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.steering.Body;

/**
 * What one group's controller was tuned for, which a game must match.
 *
 * @param maxTurnRate in degrees a second; infinite for a point mass
 */
public record TuningConditions(Body body, double maxTurnRate, double timeStep, double decisionInterval) {
    /** The group is a key of {@code controllers}, which a run spells the same under {@code bodies}. */
    public static TuningConditions read(Node tunedFor, String group) {
        Node body = tunedFor.get("bodies").entries().stream()
                .filter(own -> own.key().equals(group))
                .findFirst()
                .orElse(tunedFor.get("body"));
        double timeStep = tunedFor.get("timeStep").positive();
        return new TuningConditions(
                new Body(
                        body.get("radius").positive(),
                        body.get("maxSpeed").positive(),
                        body.get("maxAcceleration").positive()),
                body.get("maxTurnRate").or(Double.POSITIVE_INFINITY, Node::positive),
                timeStep,
                tunedFor.get("decisionInterval").or(timeStep, Node::positive));
    }
}
