import dev.steertune.steering.Body;
import dev.steertune.steering.Controller;
import dev.steertune.steering.ControllerSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One group's controller from a params.json, and what it was tuned for. It needs steertune-steering.jar alone. A crowd
 * takes the jar's own {@link dev.steertune.steering.Tuning}, which also knows the locomotion and the rays.
 *
 * @param maxTurnRate in degrees a second; infinite for a point mass
 */
public record Tuning(
        String group, Body body, double maxTurnRate, double timeStep, double decisionInterval, ControllerSpec spec) {
    /** A controller for one agent. The same seed and perceptions always give the same outputs. */
    public Controller create(int seed) {
        return create(seed, decisionInterval);
    }

    /** For a game that decides at another interval, in seconds, than the values were tuned for. */
    public Controller create(int seed, double interval) {
        return spec.forBody(body, interval).create(seed);
    }

    public static Tuning load(Path file, String group) throws IOException {
        return load(Files.readString(file), group);
    }

    /**
     * Reads a group's controller, or the default one if it has none.
     *
     * @throws IllegalArgumentException if the text is not a parameter file
     */
    public static Tuning load(String json, String group) {
        var read = dev.steertune.steering.Tuning.load(json, group);
        return new Tuning(
                group, read.body(), read.maxTurnRate(), read.timeStep(), read.decisionInterval(), read.spec());
    }
}
