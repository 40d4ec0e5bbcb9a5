package dev.steertune.results.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.params.TunedFor;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ControllerRequirement;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.ScriptedMotion;
import dev.steertune.simulator.spi.scenario.ShapeChange;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.simulator.spi.simulation.AgentView;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Part;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes a scenario for the playground, with every default filled in and every agent placed as one seed places it. */
final class PlaygroundScenario {
    /** Stands in for the steering, as placing the agents needs none. */
    private static final SteeringFactory UNUSED =
            (scenario, agentSpec, seed) -> AgentSteering.of(ControllerSpec.of(Part.of("blend"), Part.of("seek"))
                    .forBody(agentSpec.body(), scenario.decisionInterval())
                    .create(seed));

    private PlaygroundScenario() {}

    static ObjectNode json(PreparedScenario prepared, long seed) {
        ScenarioSpec spec = prepared.spec();
        ObjectNode json = Json.object()
                .put("name", spec.name())
                .put("seed", Long.toString(seed))
                .put("yDown", prepared.yDown())
                .put("timeStep", spec.timeStep())
                .put("decisionInterval", spec.decisionInterval())
                .put("timeLimit", spec.timeLimit())
                .put("onCollision", Json.nameOf(spec.onCollision()));
        json.set("stuckAfter", Json.number(prepared.stuckAfter()));
        ArrayNode movers = json.putArray("movers");
        spec.movingObstacles().forEach(circle -> movers.add(disc(circle.center(), circle.radius(), circle.motion())));
        ArrayNode pickups = json.putArray("pickups");
        spec.pickups().forEach(pickup -> pickups.add(disc(pickup.at(), pickup.radius(), pickup.motion())));
        Iterator<AgentView> agents =
                new Episode(prepared, UNUSED, seed).agents().iterator();
        ArrayNode entries = json.putArray("agents");
        for (AgentSpec agentSpec : spec.agentSpecs()) {
            ObjectNode entry = entry(spec, agentSpec);
            for (int i = 0; i < agentSpec.count(); i++) {
                AgentView agent = agents.next();
                entry.withArrayProperty("starts")
                        .addObject()
                        .put("x", agent.x())
                        .put("y", agent.y())
                        .put("headingX", agent.crowdAgent().headingX())
                        .put("headingY", agent.crowdAgent().headingY())
                        .put("seed", Episode.controllerSeed(seed, agent.index()));
            }
            entries.add(entry);
        }
        return json;
    }

    /** The obstacles that are part of the level, in the scenario's order. */
    static ArrayNode shapes(ScenarioSpec spec) {
        Map<Integer, ShapeChange> changes = new HashMap<>();
        spec.changes().forEach(change -> changes.put(change.obstacle(), change));
        ArrayNode shapes = Json.array();
        for (int i = 0; i < spec.obstacles().size(); i++) {
            Obstacle obstacle = spec.obstacles().get(i);
            if (obstacle instanceof Obstacle.Circle circle && circle.motion().isPresent()) {
                continue;
            }
            ObjectNode shape = shape(obstacle);
            ShapeChange change = changes.get(i);
            if (change != null) {
                ObjectNode json = shape.putObject("change");
                json.set("appear", Json.number(change.appear()));
                json.set("disappear", Json.number(change.disappear()));
                change.motion().ifPresent(motion -> json.set("motion", motion(motion)));
            }
            shapes.add(shape);
        }
        return shapes;
    }

    private static ObjectNode shape(Obstacle obstacle) {
        ObjectNode json = Json.object();
        ArrayNode rings = json.putArray("rings");
        if (obstacle instanceof Obstacle.Circle circle) {
            rings.add(points(List.of(circle.center())));
            return json.put("radius", circle.radius());
        }
        if (obstacle instanceof Obstacle.Wall wall) {
            rings.add(points(List.of(wall.from(), wall.to())));
        } else {
            ((Obstacle.Polygon) obstacle).rings().forEach(ring -> rings.add(points(ring)));
        }
        return json;
    }

    private static ObjectNode entry(ScenarioSpec spec, AgentSpec agentSpec) {
        ObjectNode json = Json.object()
                .put("group", agentSpec.group())
                .put("scored", agentSpec.scored())
                .put("allowContact", agentSpec.allowContact());
        json.set("body", TunedFor.body(agentSpec));
        spec.threatTo(agentSpec).ifPresent(threat -> json.put("threat", threat));
        agentSpec.controller().ifPresent(own -> json.set("controller", ControllerJson.of(own)));
        ArrayNode requirements = json.putArray("requirements");
        ControllerRequirement.of(spec, agentSpec).forEach(requirement -> requirements.add(Json.nameOf(requirement)));
        return json.set("task", agentSpec.task().accept(new TaskWriter(spec.hordeShare(agentSpec))));
    }

    private static ObjectNode disc(Point at, double radius, Optional<ScriptedMotion> motion) {
        ObjectNode json = Json.object().put("x", at.x()).put("y", at.y()).put("radius", radius);
        motion.ifPresent(script -> json.set("motion", motion(script)));
        return json;
    }

    private static ObjectNode motion(ScriptedMotion motion) {
        return Json.object()
                .put("speed", motion.speed())
                .put("mode", Json.nameOf(motion.mode()))
                .set("points", points(motion.waypoints()));
    }

    private static ArrayNode points(List<Point> points) {
        ArrayNode json = Json.array();
        points.forEach(point -> json.addArray().add(Json.number(point.x())).add(Json.number(point.y())));
        return json;
    }

    /** A task's record, with its type, and with its fixed places as {@code points}. */
    private record TaskWriter(OptionalDouble hordeShare) implements TaskSpec.Visitor<ObjectNode> {
        private static ObjectNode of(String type, TaskSpec task) {
            TaskSpec.Goals goals = task.goals().orElse(new TaskSpec.Goals(List.of(), 0));
            return Json.object()
                    .put("type", type)
                    .put("tolerance", goals.tolerance())
                    .set("points", points(goals.points()));
        }

        @Override
        public ObjectNode visit(TaskSpec.Route task) {
            return of("route", task)
                    .put("mode", Json.nameOf(task.mode()))
                    .put("laps", task.laps())
                    .put("plan", task.plan())
                    .put("leave", task.leave())
                    .put("stop", task.stop());
        }

        @Override
        public ObjectNode visit(TaskSpec.Patrol task) {
            return visit(task.route())
                    .put("type", "patrol")
                    .put("plan", task.route().plan() || task.hunt().plan())
                    .put("group", task.hunt().group())
                    .put("range", task.range())
                    .put("angle", task.angle());
        }

        @Override
        public ObjectNode visit(TaskSpec.Hold task) {
            return of("hold", task);
        }

        @Override
        public ObjectNode visit(TaskSpec.Collect task) {
            return of("collect", task).put("plan", task.plan());
        }

        @Override
        public ObjectNode visit(TaskSpec.Rest task) {
            return of("rest", task).put("hold", task.hold());
        }

        @Override
        public ObjectNode visit(TaskSpec.Catch task) {
            return of(hordeShare.isPresent() ? "horde" : "catch", task)
                    .put("group", task.group())
                    .put("plan", task.plan())
                    .put("share", hordeShare.orElse(1));
        }

        @Override
        public ObjectNode visit(TaskSpec.Survive task) {
            return of("survive", task);
        }

        @Override
        public ObjectNode visit(TaskSpec.Flock task) {
            return of("flock", task).put("spacing", task.spacing());
        }

        @Override
        public ObjectNode visit(TaskSpec.Tag task) {
            return of("tag", task).put("pause", task.pause());
        }

        @Override
        public ObjectNode visit(TaskSpec.Escort task) {
            return of("escort", task)
                    .put("group", task.group())
                    .put("plan", task.plan())
                    .put("minDistance", task.minDistance())
                    .put("distance", task.distance())
                    .set("slots", points(task.slots()));
        }
    }
}
