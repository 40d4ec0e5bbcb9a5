package dev.steertune.simulator.spi.params;

import dev.steertune.simulator.internal.controller.ControllerSchema;
import dev.steertune.simulator.internal.scenario.ScenarioSchema;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Schema;
import java.util.List;

/** Declares the keys of a parameter file, and those by which a job shapes the search for one. */
public final class ParameterSchema {
    public static final Schema HEAD = Schema.file("A steertune parameter file", ParameterFile.FORMAT);

    static final Schema TUNED_FOR = tunedFor(ScenarioSchema.TUNED_BODY);

    private ParameterSchema() {}

    public static Schema written(SteeringTypes steeringTypes) {
        return file(
                steeringTypes,
                TUNED_FOR,
                Schema.defined(steeringTypes.engine() + "-entry", () -> ControllerSchema.written(steeringTypes)));
    }

    /**
     * With nothing left out.
     *
     * @param own the names of a game's own behaviours
     */
    public static Schema exported(SteeringTypes steeringTypes, List<String> own) {
        Schema tunedFor = tunedFor(ScenarioSchema.TUNED_BODY.requiring("radius", "maxSpeed", "maxAcceleration"))
                .requiring("timeStep", "body");
        return file(steeringTypes, tunedFor, ControllerSchema.exported(steeringTypes, own))
                .requiring("format", "engine", "tunedFor");
    }

    public static Schema inJob(SteeringTypes steeringTypes) {
        return Schema.record()
                .may(
                        "combiners",
                        Schema.some(Schema.choice(steeringTypes.combiners().keySet()), 1),
                        "The combiners to compare; all by default.")
                .may(
                        "controllers",
                        Schema.map(Schema.defined(
                                steeringTypes.engine() + "-entry", () -> ControllerSchema.searched(steeringTypes))),
                        "By the agents' group: values to pin, and ranges or lists to search.");
    }

    private static Schema file(SteeringTypes steeringTypes, Schema tunedFor, Schema controller) {
        return HEAD.may("name", Schema.NAME, "")
                .may("engine", Schema.constant(steeringTypes.engine()), "The engine that the values are for.")
                .may("tunedFor", tunedFor, "The values hold only for this time step and body.")
                .must(
                        "controllers",
                        Schema.map(controller).with("minProperties", 1),
                        "By the agents' group; default is used for all other groups.");
    }

    private static Schema tunedFor(Schema body) {
        return conditions(body)
                .may("others", Schema.list(conditions(body), 0), "Further time steps and bodies of the training.");
    }

    private static Schema conditions(Schema body) {
        return Schema.record()
                .may("timeStep", Schema.POSITIVE, "The seconds of one step.")
                .may("decisionInterval", Schema.POSITIVE, "The seconds between two decisions, if not one step.")
                .may("body", body, "That of every group not listed under bodies.")
                .may("bodies", Schema.map(body), "The groups with another body.");
    }
}
