package dev.steertune.simulator.spi.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;

/** How a body turns an acceleration into motion. A new kind does not compile until every {@link Visitor} handles it. */
public sealed interface LocomotionSpec {
    /** The values of a body's {@code locomotion} key. */
    enum Kind {
        POINT_MASS,
        TURN_AND_GO
    }

    interface Visitor<T> {
        T visit(PointMass locomotion);

        T visit(TurnAndGo locomotion);
    }

    Kind kind();

    /** In degrees a second. */
    double maxTurnRate();

    /** Adds its keys to a {@code body} entry of a parameter file. */
    void writeTo(ObjectNode body);

    <T> T accept(Visitor<T> visitor);

    /**
     * Accelerates in any direction.
     *
     * @param headingSmoothing the seconds over which it averages its velocity to get its heading
     * @param maxTurnRate does not limit its motion; it only affects the default of {@code stuckAfter}
     */
    record PointMass(double headingSmoothing, double maxTurnRate) implements LocomotionSpec {
        @Override
        public Kind kind() {
            return Kind.POINT_MASS;
        }

        @Override
        public void writeTo(ObjectNode body) {
            if (headingSmoothing > 0) {
                body.set("headingSmoothing", Json.number(headingSmoothing));
            }
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Turns at a limited rate, and moves only forward. */
    record TurnAndGo(double maxTurnRate) implements LocomotionSpec {
        @Override
        public Kind kind() {
            return Kind.TURN_AND_GO;
        }

        @Override
        public void writeTo(ObjectNode body) {
            body.put("locomotion", Json.nameOf(kind())).set("maxTurnRate", Json.number(maxTurnRate));
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }
}
