package dev.steertune.levels.internal.model;

import dev.steertune.simulator.internal.file.Node;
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
    public static final List<String> KEYS = List.of(
            "collision",
            "ignore",
            "routes",
            "seed",
            "plan",
            "radius",
            "maxSpeed",
            "maxAcceleration",
            "timeStep",
            "yDown",
            "groundPlane");

    public static ImportOptions read(Node options) {
        return new ImportOptions(
                options.get("collision").items().stream().map(Node::text).toList(),
                options.get("ignore").items().stream().map(Node::text).toList(),
                options.get("routes").optional(routes -> (int) routes.whole(1, 10_000)),
                options.get("seed").or(1L, seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
                options.get("plan").or(true, Node::bool),
                options.get("radius").optional(Node::positive),
                options.get("maxSpeed").optional(Node::positive),
                options.get("maxAcceleration").optional(Node::positive),
                options.get("timeStep").or(0.05, Node::positive),
                options.get("yDown").or(false, Node::bool),
                options.get("groundPlane").or(false, Node::bool));
    }

    /** From a level's file, where y points down, to scenarios. */
    public AffineTransformation axes() {
        return AffineTransformation.scaleInstance(1, yDown ? 1 : -1);
    }
}
