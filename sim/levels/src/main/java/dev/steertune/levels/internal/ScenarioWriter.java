package dev.steertune.levels.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Marker;
import dev.steertune.levels.internal.model.OutlineMerger;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.ScenarioText;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes a scenario for each route. They all share one tree of obstacles and one of pick-ups. */
final class ScenarioWriter {
    /** The time limit is this many times what the route takes at full speed, and some seconds more. */
    private static final double TIME_LIMIT_FACTOR = 3;

    private static final double SPARE_SECONDS = 5;

    private final BodyLimits body;
    private final ImportOptions options;
    private final double tolerance;
    private final boolean yDown;
    private final ArrayNode obstacles = Json.array();
    private final String obstaclesLine;
    private final ArrayNode pickups = Json.array();

    ScenarioWriter(LevelData level, BodyLimits body, ImportOptions options) {
        this.body = body;
        this.options = options;
        this.tolerance = BodyLimits.rounded(level.tile() / 2);
        this.yDown = level.axes().yDown();
        level.obstacles().forEach(obstacle -> obstacles.add(json(obstacle)));
        obstaclesLine = Json.line(obstacles);
        for (Marker marker : level.markers(Marker.Role.PICKUP)) {
            ObjectNode pickup = pickups.addObject();
            pickup.set("at", json(OutlineMerger.point(marker.at())));
            pickup.set("radius", Json.number(pickupRadius(marker, level)));
        }
    }

    static double pickupRadius(Marker pickup, LevelData level) {
        return BodyLimits.rounded(pickup.radius() > 0 ? pickup.radius() : level.tile() / 4);
    }

    ObjectNode scenario(String name, PlannedRoute route) {
        ObjectNode scenario = Json.object().put("format", 1).put("name", name);
        if (yDown) {
            scenario.put("yDown", true);
        }
        scenario.set("timeStep", Json.number(options.timeStep()));
        double seconds = route.length() / body.maxSpeed() + body.maxSpeed() / body.maxAcceleration();
        scenario.set("timeLimit", Json.number(Math.ceil(TIME_LIMIT_FACTOR * seconds + SPARE_SECONDS)));
        scenario.put("onCollision", "slide");
        scenario.putArray("agents").add(agent(route));
        if (!pickups.isEmpty()) {
            scenario.set("pickups", pickups);
        }
        // As text, a long list is parsed once for all the scenarios.
        scenario.set(
                "obstacles",
                obstaclesLine.length() < ScenarioText.SHORTEST_SHARED ? obstacles : TextNode.valueOf(obstaclesLine));
        return scenario;
    }

    int sharedBytes() {
        return obstaclesLine.length();
    }

    /** Such as "2 circles, 1 polygon". */
    String obstacleCounts() {
        Map<String, Integer> counts = new TreeMap<>();
        obstacles.forEach(obstacle -> counts.merge(obstacle.get("type").asText(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey() + (kind.getValue() == 1 ? "" : "s"))
                .collect(Collectors.joining(", "));
    }

    private ObjectNode agent(PlannedRoute route) {
        ObjectNode agent = Json.object();
        agent.set("start", json(route.start()));
        ObjectNode limits = agent.putObject("body");
        limits.set("radius", Json.number(body.radius()));
        limits.set("maxSpeed", Json.number(body.maxSpeed()));
        limits.set("maxAcceleration", Json.number(body.maxAcceleration()));
        options.rays().ifPresent(rays -> agent.putObject("sensor").put("rays", rays));
        ObjectNode task = agent.putObject("route");
        task.set("waypoints", json(List.of(route.goal())));
        task.set("tolerance", Json.number(tolerance));
        task.put("plan", options.plan());
        return agent;
    }

    private static ObjectNode json(Obstacle obstacle) {
        ObjectNode json = Json.object();
        if (obstacle instanceof Obstacle.Circle circle) {
            json.put("type", "circle").set("center", json(circle.center()));
            json.set("radius", Json.number(circle.radius()));
        } else if (obstacle instanceof Obstacle.Wall wall) {
            json.put("type", "wall").set("from", json(wall.from()));
            json.set("to", json(wall.to()));
        } else if (obstacle instanceof Obstacle.Polygon polygon) {
            json.put("type", "polygon").set("points", json(polygon.points()));
            polygon.holes().forEach(hole -> json.withArrayProperty("holes").add(json(hole)));
        }
        return json;
    }

    private static ArrayNode json(List<Point> points) {
        ArrayNode json = Json.array();
        points.forEach(point -> json.add(json(point)));
        return json;
    }

    private static ArrayNode json(Point point) {
        return Json.array().add(Json.number(point.x())).add(Json.number(point.y()));
    }
}
