package dev.steertune.levels.internal.model;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.simulation.ScenarioFiles;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The flags of {@code steertune import}, which are also the keys of a level in a job. */
public record ImportOptions(
        List<String> collision,
        List<String> ignore,
        Optional<Integer> routes,
        long seed,
        boolean plan,
        Optional<Double> radius,
        Optional<Double> maxSpeed,
        Optional<Double> maxAcceleration,
        double timeStep,
        boolean yDown,
        boolean groundPlane) {
    private static final int MAX_ROUTES = 10_000;

    public static final Schema SCHEMA = Schema.record()
            .may("collision", Schema.some(Schema.NAME, 0), "Only these layers or groups are solid.")
            .may("ignore", Schema.some(Schema.NAME, 0), "Layers or groups to leave out.")
            .may("routes", Schema.whole(1, MAX_ROUTES), "How many, the named ones first; up to 200 by default.")
            .may("seed", Schema.INTEGER, "For sampling routes.")
            .may("plan", Schema.FLAG, "Whether agents get the planner's waypoints; true by default.")
            .may("radius", Schema.POSITIVE, "In the level's units; 0.3 tiles by default.")
            .may("maxSpeed", Schema.POSITIVE, "In units a second; 4 tiles by default.")
            .may("maxAcceleration", Schema.POSITIVE, "Full speed in 0.25 s by default.")
            .may("timeStep", Schema.POSITIVE, "The seconds of one step; 0.05 by default.")
            .may("yDown", Schema.FLAG, "Keeps y pointing down.")
            .may("groundPlane", Schema.FLAG, "Takes an isometric or oblique map from above.");

    public static ImportOptions read(Node options) {
        return new ImportOptions(
                options.get("collision").items().stream().map(Node::text).toList(),
                options.get("ignore").items().stream().map(Node::text).toList(),
                options.get("routes").optional(routes -> (int) routes.whole(1, MAX_ROUTES)),
                options.get("seed").or(1L, seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
                options.get("plan").or(true, Node::bool),
                options.get("radius").optional(ScenarioFiles::magnitude),
                options.get("maxSpeed").optional(ScenarioFiles::magnitude),
                options.get("maxAcceleration").optional(ScenarioFiles::magnitude),
                options.get("timeStep").or(0.05, ScenarioFiles::magnitude),
                options.get("yDown").or(false, Node::bool),
                options.get("groundPlane").or(false, Node::bool));
    }

    /** From a level's file, where y points down, to scenarios. */
    public AffineTransformation axes() {
        return AffineTransformation.scaleInstance(1, yDown ? 1 : -1);
    }
}
