package dev.steertune.simulator.spi.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.steering.MotionModel;

/** How a body turns an acceleration into motion.  */
public sealed interface LocomotionSpec {
    /** The values of a body's {@code locomotion} key. */
    enum Kind {
        POINT_MASS,
        TURN_AND_GO,
        CAR
    }

    Kind kind();

    /** In degrees a second. */
    double maxTurnRate();

    /** Adds its keys to a {@code body} entry of a parameter file. */
    void writeTo(ObjectNode body);

    /** The same for the runtime. */
    MotionModel model(double damping);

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
        public MotionModel model(double damping) {
            return new MotionModel(Double.POSITIVE_INFINITY, headingSmoothing, 0, 0, damping);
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
        public MotionModel model(double damping) {
            return new MotionModel(maxTurnRate, 0, 0, 0, damping);
        }
    }

    /**
     * Turns only while it moves, forward or in reverse.
     *
     * @param maxTurnRate about how fast it turns while it manoeuvres; it only affects the default of {@code stuckAfter}
     */
    record Car(double minTurnRadius, double maxReverseSpeed, double maxTurnRate) implements LocomotionSpec {
        @Override
        public Kind kind() {
            return Kind.CAR;
        }

        @Override
        public void writeTo(ObjectNode body) {
            body.put("locomotion", Json.nameOf(kind())).set("minTurnRadius", Json.number(minTurnRadius));
            body.set("maxReverseSpeed", Json.number(maxReverseSpeed));
        }

        @Override
        public MotionModel model(double damping) {
            return new MotionModel(Double.POSITIVE_INFINITY, 0, minTurnRadius, maxReverseSpeed, damping);
        }
    }
}
