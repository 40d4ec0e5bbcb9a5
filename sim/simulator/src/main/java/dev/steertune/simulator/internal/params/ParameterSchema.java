package dev.steertune.simulator.internal.params;

import dev.steertune.simulator.internal.file.Schema;
import dev.steertune.simulator.internal.scenario.ScenarioSchema;
import java.util.List;

/** Declares the keys of a parameter file, and those by which a job shapes the search for one. */
public final class ParameterSchema {
    public static final Schema HEAD = Schema.file("A steertune parameter file", ParameterFile.FORMAT);

    static final Schema TUNED_FOR = tunedFor(ScenarioSchema.TUNED_BODY);

    private ParameterSchema() {}

    public static Schema written(Vocabulary vocabulary) {
        return file(
                vocabulary,
                TUNED_FOR,
                Schema.defined(vocabulary.engine() + "-entry", () -> ControllerSchema.written(vocabulary)));
    }

    /**
     * With nothing left out.
     *
     * @param own the names of a game's own behaviours
     */
    public static Schema exported(Vocabulary vocabulary, List<String> own) {
        Schema tunedFor = tunedFor(ScenarioSchema.TUNED_BODY.requiring("radius", "maxSpeed", "maxAcceleration"))
                .requiring("timeStep", "body");
        return file(vocabulary, tunedFor, ControllerSchema.exported(vocabulary, own))
                .requiring("format", "engine", "tunedFor");
    }

    public static Schema inJob(Vocabulary vocabulary) {
        return Schema.record()
                .may(
                        "combiners",
                        Schema.some(Schema.choice(vocabulary.combiners().keySet()), 1),
                        "Those that compete; all by default.")
                .may(
                        "controllers",
                        Schema.map(Schema.defined(
                                vocabulary.engine() + "-entry", () -> ControllerSchema.searched(vocabulary))),
                        "By the agents' group: values to pin, and ranges or lists to search.");
    }

    private static Schema file(Vocabulary vocabulary, Schema tunedFor, Schema controller) {
        return HEAD.may("name", Schema.NAME, "")
                .may("engine", Schema.constant(vocabulary.engine()), "Whose steering the values are for.")
                .may("tunedFor", tunedFor, "The values hold only for this time step and body.")
                .must(
                        "controllers",
                        Schema.map(controller).with("minProperties", 1),
                        "By the agents' group; default serves the others.");
    }

    private static Schema tunedFor(Schema body) {
        return Schema.record()
                .may("timeStep", Schema.POSITIVE, "The seconds of one step.")
                .may("decisionInterval", Schema.POSITIVE, "The seconds between two decisions, if not one step.")
                .may("body", body, "That of every group not listed under bodies.")
                .may("bodies", Schema.map(body), "The groups with another body.");
    }
}
