package dev.steertune.simulator.internal.variation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Level;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * Derives a variation of a scenario from a seed: perhaps mirrored, with starts and goals moved, and with a slightly
 * different time step, speed and acceleration.
 *
 * <p>It is solvable if the original is. A start or goal moves only along a line that the body could walk, and stays
 * clear of the others. Radii do not change, and all bodies change alike, so no passage closes and no prey gets faster
 * than its hunter.
 */
public final class ScenarioVariation {
    /** Factors on the time step, speed and acceleration. They are few, so that controllers built for them are reused. */
    private static final double[][] CONDITIONS = {{1, 1, 1}, {0.9, 1.05, 0.9}, {1.15, 0.95, 1.1}, {1.1, 1.03, 0.95}};

    /** A lone agent's start and goal move by up to this share of the distance between them, within the two limits. */
    private static final double SHIFT = 0.1;

    private static final double MIN_SHIFT_RADII = 2;
    private static final double MAX_SHIFT_RADII = 6;

    /** A moved point is at least so many radii from any obstacle. */
    private static final double ROOM_RADII = 1.1;

    private static final int ATTEMPTS = 4;

    /** Beyond this length of JSON, a mirrored level would take longer to index than to play, so it is not mirrored. */
    private static final int MAX_MIRRORED_LENGTH = 100_000;

    /** Beyond this many entries, comparing every pair of starts would be slow, so they stay. */
    private static final int MAX_MOVED_AGENTS = 2_000;

    private final List<AgentSpec> agents;
    private final Level level;
    private final Random random;
    private double addedSeconds;

    private ScenarioVariation(ScenarioSpec spec, Level level, long seed) {
        this.agents = spec.agentSpecs();
        this.level = level;
        this.random = new Random(Seeds.derive(seed, "variation", 0));
    }

    /** The variation's file, given the scenario as read, as JSON, and its static obstacles. */
    public static ObjectNode of(ScenarioSpec spec, String json, Level level, long seed) {
        ScenarioVariation variation = new ScenarioVariation(spec, level, seed);
        ScenarioJson file = new ScenarioJson(json);
        // A wall that moves or appears could later cover a moved goal.
        boolean movable = spec.changes().isEmpty() && variation.agents.size() <= MAX_MOVED_AGENTS;
        for (int i = 0; movable && i < variation.agents.size(); i++) {
            variation.moveStartAndGoal(i, file.agents().get(i));
        }
        variation.disturb(spec, file);
        if (variation.random.nextBoolean() && json.length() <= MAX_MIRRORED_LENGTH) {
            file.mirror();
        }
        return file.root;
    }

    private void moveStartAndGoal(int index, JsonNode entry) {
        AgentSpec agent = agents.get(index);
        if (!agent.scored() || agent.task() instanceof TaskSpec.Hold) {
            return;
        }
        double radius = agent.body().radius();
        double length = goalOf(agent).map(agent.spawn().min()::distanceTo).orElse(0.0);
        boolean alone = agents.size() == 1 && agent.count() == 1;
        double shift =
                alone ? Math.max(MIN_SHIFT_RADII * radius, Math.min(MAX_SHIFT_RADII * radius, SHIFT * length)) : radius;
        if (ScenarioJson.get(entry, "start").isArray()) {
            ScenarioJson.set(entry, "start", moved(index, ScenarioVariation::startOf, shift));
        }
        if (agent.task() instanceof TaskSpec.Route
                && ScenarioJson.get(ScenarioJson.get(entry, "route"), "waypoints") instanceof ArrayNode waypoints) {
            waypoints.set(waypoints.size() - 1, moved(index, ScenarioVariation::goalOf, shift));
        } else if (agent.task() instanceof TaskSpec.Rest) {
            ScenarioJson.set(ScenarioJson.get(entry, "rest"), "at", moved(index, ScenarioVariation::goalOf, shift));
        }
        ScenarioJson.update(entry, "heading", heading -> heading + 20 * (random.nextDouble() - 0.5));
        addedSeconds = Math.max(addedSeconds, 2 * shift / agent.body().maxSpeed());
    }

    /** An agent's start or goal, moved by at most the shift, and by less than half of its gap to any other's. */
    private ArrayNode moved(int index, Function<AgentSpec, Optional<Point>> place, double shift) {
        Point from = place.apply(agents.get(index)).orElseThrow();
        double radius = agents.get(index).body().radius();
        double reach = level.isFree(from.x(), from.y(), radius) ? shift : 0;
        for (int other = 0; other < agents.size(); other++) {
            double distance = other == index
                    ? Double.POSITIVE_INFINITY
                    : place.apply(agents.get(other)).map(from::distanceTo).orElse(Double.POSITIVE_INFINITY);
            reach = Math.min(
                    reach, 0.4 * (distance - radius - agents.get(other).body().radius()));
        }
        for (int attempt = 0; attempt < ATTEMPTS && reach > 0; attempt++) {
            // A square that fits in the disc of this reach.
            double side = Math.sqrt(2) * reach / (1 + attempt);
            Point to = new Point(
                    from.x() + side * (random.nextDouble() - 0.5), from.y() + side * (random.nextDouble() - 0.5));
            if (level.isFree(to.x(), to.y(), ROOM_RADII * radius)
                    && level.isClear(from.x(), from.y(), to.x(), to.y(), radius)) {
                return ScenarioJson.point(to);
            }
        }
        return ScenarioJson.point(from);
    }

    private void disturb(ScenarioSpec spec, ScenarioJson file) {
        double[] factors = CONDITIONS[random.nextInt(CONDITIONS.length)];
        ScenarioJson.update(file.root, "timeStep", step -> factors[0] * step);
        ScenarioJson.update(file.root, "decisionInterval", given -> factors[0] * spec.decisionInterval());
        for (JsonNode entry : file.agents()) {
            JsonNode body = ScenarioJson.get(entry, "body");
            ScenarioJson.update(body, "maxSpeed", speed -> factors[1] * speed);
            ScenarioJson.update(body, "maxAcceleration", acceleration -> factors[2] * acceleration);
            ScenarioJson.update(body, "maxForce", force -> factors[2] * force);
        }
        // Other tasks, such as surviving, only get harder with more time.
        if (agents.stream()
                .allMatch(agent ->
                        !agent.scored() || goalOf(agent).isPresent() || agent.task() instanceof TaskSpec.Collect)) {
            double slowdown = 1 / Math.min(1, Math.min(factors[1], factors[2]));
            ScenarioJson.set(file.root, "timeLimit", Json.number(slowdown * (spec.timeLimit() + addedSeconds)));
        }
    }

    private static Optional<Point> startOf(AgentSpec agent) {
        return Optional.of(agent.spawn().min()).filter(agent.spawn().max()::equals);
    }

    static Optional<Point> goalOf(AgentSpec agent) {
        if (agent.task() instanceof TaskSpec.Route route) {
            return Optional.of(route.waypoints().get(route.waypoints().size() - 1));
        }
        return agent.task() instanceof TaskSpec.Rest rest ? Optional.of(rest.at()) : Optional.empty();
    }
}
