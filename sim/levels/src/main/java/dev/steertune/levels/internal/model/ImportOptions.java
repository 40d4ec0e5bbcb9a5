package dev.steertune.levels.internal.model;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.document.Schema;
import dev.steertune.simulator.spi.simulation.ScenarioFiles;
import dev.steertune.steering.Tuning;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;

/** The flags of {@code steertune import}, which are also the keys of a level in a job. */
public record ImportOptions(
        CollisionOptions collision,
        List<String> levelNames,
        List<Coordinate> starts,
        Optional<Integer> routes,
        long seed,
        boolean plan,
        Optional<Double> radius,
        Optional<Double> maxSpeed,
        Optional<Double> maxAcceleration,
        double timeStep,
        Optional<Integer> rays,
        boolean yDown,
        boolean groundPlane) {
    private static final int MAX_ROUTES = 10_000;
    public static final int USUAL_ROUTES = 200;
    public static final double RADIUS_IN_TILES = 0.3;

    private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d{1,20})?)";
    private static final Pattern PLACE = Pattern.compile(NUMBER + "\\s*,\\s*" + NUMBER);

    public static final Schema SCHEMA = CollisionOptions.SCHEMA
            .may("levelName", Schema.some(Schema.NAME, 0), "Only these levels of an LDtk project.")
            .may("start", Schema.some(Schema.NAME, 0), "Places in the playable area, each as the text 'X,Y'.")
            .may("routes", Schema.whole(1, MAX_ROUTES), "How many, the named ones first; up to 200 by default.")
            .may("seed", Schema.INTEGER, "For sampling routes.")
            .may("plan", Schema.FLAG, "Whether agents get the planner's waypoints; true by default.")
            .may("radius", Schema.POSITIVE, "In the level's units; 0.3 tiles by default.")
            .may("maxSpeed", Schema.POSITIVE, "In units a second; 4 tiles by default.")
            .may("maxAcceleration", Schema.POSITIVE, "Full speed in 0.25 s by default.")
            .may("timeStep", Schema.POSITIVE, "The seconds of one step; 0.05 by default.")
            .may("rays", Schema.whole(Tuning.MIN_RAYS, Tuning.MAX_RAYS), "Agents see walls only by this many rays.")
            .may("yDown", Schema.FLAG, "Keeps y pointing down.")
            .may("groundPlane", Schema.FLAG, "Takes an isometric or oblique map from above.");

    public static ImportOptions read(Node options) {
        return new ImportOptions(
                CollisionOptions.read(options),
                CollisionOptions.names(options.get("levelName")),
                options.get("start").items().stream().map(ImportOptions::place).toList(),
                options.get("routes").optional(routes -> (int) routes.whole(1, MAX_ROUTES)),
                options.get("seed").or(1L, seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
                options.get("plan").or(true, Node::bool),
                options.get("radius").optional(ScenarioFiles::magnitude),
                options.get("maxSpeed").optional(ScenarioFiles::magnitude),
                options.get("maxAcceleration").optional(ScenarioFiles::magnitude),
                options.get("timeStep").or(0.05, ScenarioFiles::magnitude),
                options.get("rays").optional(rays -> (int) rays.whole(Tuning.MIN_RAYS, Tuning.MAX_RAYS)),
                options.get("yDown").or(false, Node::bool),
                options.get("groundPlane").or(false, Node::bool));
    }

    private static Coordinate place(Node text) {
        Matcher numbers = PLACE.matcher(text.isList() || text.isMap() ? "" : text.text());
        if (!numbers.matches()) {
            throw text.invalid("give x and y in the level's own coordinates as one text, such as '120,48'");
        }
        return new Coordinate(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2)));
    }

    /** Refuses the options that need layers, for a format that has none. */
    public void checkNoLayers(Path file, String format) {
        if (!collision.isEmpty()) {
            throw new InputException(file + ": " + format
                    + " has no layers; leave out --collision, --ignore and the other options that choose solids");
        }
    }
}
