package dev.steertune.simulator.internal.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.NameMatcher;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.ScenarioText;
import dev.steertune.simulator.spi.path.ShortestPaths;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Pickup;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Body;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads a scenario file. What depends on the geometry, such as a start inside an obstacle, is checked later. */
public final class ScenarioReader {
    public static final int FORMAT = 1;

    private static final double MAX_STEPS = 10_000_000;
    private static final int MAX_THINGS = 100_000;
    private static final int MAX_ENTRIES = 20_000;
    private static final Set<String> KEYS = ScenarioSchema.FILE.keys();

    private ScenarioReader() {}

    public static ScenarioSpec read(Node file) {
        return read(file, obstacles(file));
    }

    public static ObstacleList obstacles(Node file) {
        file.format(FORMAT);
        return ObstacleList.read(file.allowKeys(KEYS).get("obstacles"));
    }

    public static ScenarioSpec read(Node file, ObstacleList obstacles) {
        limit(file.get("pickups"), MAX_THINGS, "split the level");
        limit(file.get("agents"), MAX_ENTRIES, "give agents that are alike one entry, with a count and a spawn");
        double timeStep = file.get("timeStep").or(0.05, ShapeReader::size);
        double timeLimit = file.get("timeLimit").or(30.0, Node::positive);
        if (timeLimit / timeStep > MAX_STEPS) {
            throw file.get("timeLimit").error("is more than ten million time steps; lower it or raise timeStep");
        }
        List<Pickup> pickups =
                file.get("pickups").items().stream().map(ShapeReader::pickup).toList();
        ScenarioSpec scenario = new ScenarioSpec(
                file.get("name").or(stem(file.label()), Node::text),
                timeStep,
                timeLimit,
                file.get("decisionInterval").or(1, node -> stepsPerDecision(node, timeStep)),
                file.get("stuckAfter").or(OptionalDouble.empty(), node -> OptionalDouble.of(node.positive())),
                file.get("onCollision")
                        .or(ScenarioSpec.OnCollision.SLIDE, node -> node.choice(ScenarioSpec.OnCollision.class)),
                obstacles.obstacles(),
                obstacles.changes(),
                pickups,
                file.get("scorePickups").or(false, Node::bool) && !pickups.isEmpty(),
                agentSpecs(file.get("agents"), !pickups.isEmpty()));
        checkPlannable(scenario, file);
        return scenario;
    }

    /** A scenario's file as JSON that needs no other file: with its name, its time step and the standard spelling of its keys. */
    public static ScenarioText canonical(Node file, ScenarioSpec scenario, ObstacleList obstacles) {
        ObjectNode json =
                Json.object().put("format", FORMAT).put("name", scenario.name()).put("timeStep", scenario.timeStep());
        for (String key : KEYS) {
            if (!json.has(key) && !key.equals("$schema") && file.get(key).isPresent()) {
                json.set(
                        key,
                        key.equals("obstacles") ? Json.array() : file.get(key).toJson());
            }
        }
        String line = Json.line(json);
        return ScenarioText.of(line)
                .map(text -> new ScenarioText(text.before(), obstacles.json(), text.after()))
                .orElse(new ScenarioText(line, "", ""));
    }

    /** Checks an entry such as an agent's {@code body}. */
    public static Body body(Node node) {
        Body body = AgentReader.body(node);
        AgentReader.locomotion(node, body);
        node.get("damping").optional(ShapeReader::gap);
        return body;
    }

    private static void limit(Node list, int most, String remedy) {
        if (list.items().size() > most) {
            throw list.error("has more than " + most + " entries; " + remedy);
        }
    }

    private static void checkPlannable(ScenarioSpec scenario, Node file) {
        long waypoints = scenario.agentSpecs().stream()
                .mapToLong(agentSpec -> agentSpec
                        .task()
                        .plannedRoute()
                        .map(route -> route.waypoints().size())
                        .orElse(0))
                .sum();
        if (waypoints > MAX_ENTRIES) {
            throw file.get("agents")
                    .error("have more than " + MAX_ENTRIES + " waypoints on planned routes; plan fewer");
        }
        if (scenario.agentSpecs().stream()
                .anyMatch(agentSpec -> agentSpec.task().plans())) {
            ShortestPaths.excess(scenario.obstacles()).ifPresent(excess -> {
                throw file.get("agents").error("cannot have plan: true, as " + excess + "; split the level");
            });
        }
    }

    private static String stem(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The nearest whole number of steps, so that a scenario still runs when only its time step is changed. */
    private static int stepsPerDecision(Node interval, double timeStep) {
        return (int) Math.max(1, Math.min(MAX_STEPS, Math.rint(interval.positive() / timeStep)));
    }

    private static List<AgentSpec> agentSpecs(Node list, boolean hasPickups) {
        List<AgentSpec> agentSpecs = list.items().stream()
                .map(node -> AgentReader.read(node, hasPickups))
                .toList();
        if (agentSpecs.isEmpty()) {
            throw list.invalid("give at least one, with a start, a body and a task such as a route");
        }
        if (agentSpecs.stream().mapToLong(AgentSpec::count).sum() > ScenarioSchema.MAX_AGENTS) {
            throw list.error("add up to more than " + ScenarioSchema.MAX_AGENTS + "; lower the counts");
        }
        if (agentSpecs.stream().noneMatch(AgentSpec::scored)) {
            throw list.error("are all unscored; remove one's controller, or give it scored: true");
        }
        Map<String, Boolean> scoredGroups = new LinkedHashMap<>();
        agentSpecs.forEach(entry -> scoredGroups.merge(entry.group(), entry.scored(), Boolean::logicalOr));
        Map<String, TaskSpec.Flock> flocks = new LinkedHashMap<>();
        for (int i = 0; i < agentSpecs.size(); i++) {
            AgentSpec agentSpec = agentSpecs.get(i);
            checkRelations(agentSpec, list.items().get(i), scoredGroups);
            if (agentSpec.task() instanceof TaskSpec.Flock flock
                    && !flocks.computeIfAbsent(agentSpec.group(), group -> flock)
                            .waypoints()
                            .equals(flock.waypoints())) {
                throw list.items()
                        .get(i)
                        .get("flock")
                        .error("has different waypoints from the rest of its group; give it a group of its own");
            }
        }
        if (agentSpecs.stream()
                        .filter(agentSpec -> agentSpec.task() instanceof TaskSpec.Tag)
                        .mapToInt(AgentSpec::count)
                        .sum()
                == 1) {
            throw list.error("have only one player of tag; give another agent the task too");
        }
        return agentSpecs;
    }

    private static void checkRelations(AgentSpec agentSpec, Node node, Map<String, Boolean> scoredGroups) {
        for (Node group : List.of(
                node.get("threat"),
                node.get("catch").get("group"),
                node.get("escort").get("group"))) {
            if (group.isPresent()
                    && (group.text().equals(agentSpec.group()) || !scoredGroups.containsKey(group.text()))) {
                List<String> others = scoredGroups.keySet().stream()
                        .filter(name -> !name.equals(agentSpec.group()))
                        .toList();
                throw group.invalid("no other group has that name; "
                        + (others.isEmpty() ? "add agents with that group" : NameMatcher.remedy(group.text(), others)));
            }
        }
        if (agentSpec.scored()
                && agentSpec
                        .task()
                        .prey()
                        .map(prey -> scoredGroups.getOrDefault(prey, false))
                        .orElse(false)) {
            throw node.get("catch")
                    .error("names a scored group, and is scored itself; give one side a controller or scored: false");
        }
    }
}
