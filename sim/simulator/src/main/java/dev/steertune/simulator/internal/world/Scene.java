package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.engine.Stage;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.file.Node;
import dev.steertune.simulator.internal.plan.Planner;
import dev.steertune.simulator.internal.plan.Signposts;
import dev.steertune.simulator.internal.scenario.Obstacle;
import dev.steertune.simulator.internal.scenario.Point;
import dev.steertune.simulator.internal.scenario.Scenario;
import dev.steertune.simulator.internal.scenario.ScenarioReader;
import dev.steertune.simulator.internal.scenario.Spawn;
import dev.steertune.simulator.internal.scenario.Squad;
import dev.steertune.simulator.internal.scenario.Task;
import dev.steertune.simulator.internal.space.Surroundings;
import dev.steertune.simulator.internal.space.Terrain;
import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A scenario made ready to play: checked, indexed and planned. Immutable, so every thread can play it at once. */
public final class Scene implements Stage {
    private final Scenario scenario;
    private final String json;
    final Terrain terrain;
    final List<Obstacle.Circle> movingObstacles;
    /** For each squad. */
    final List<Troupe> troupes = new ArrayList<>();

    final int agentCount;
    final double stuckAfter;

    /**
     * What is worked out once for a squad.
     *
     * @param group the number of its group, and likewise of the groups that it is wary of and that its task names; -1
     *     for none
     * @param signposts for each waypoint of a planned route
     */
    record Troupe(
            Squad squad,
            int group,
            int threat,
            int quarry,
            Locomotor locomotor,
            Optional<ControllerFactory> controller,
            Optional<Planner> planner,
            List<Signposts> signposts) {}

    private Scene(Scenario scenario, String json) {
        this.scenario = scenario;
        this.json = json;
        terrain = new Terrain(scenario.obstacles());
        movingObstacles = scenario.movingObstacles();
        agentCount = scenario.agentCount();
        stuckAfter = scenario.stuckAfter().orElseGet(this::patience);
        List<String> groups =
                scenario.squads().stream().map(Squad::group).distinct().toList();
        for (Squad squad : scenario.squads()) {
            String quarry = squad.task() instanceof Task.Catch hunt
                    ? hunt.group()
                    : squad.task() instanceof Task.Escort escort ? escort.group() : "";
            Optional<Planner> planner = planner(squad);
            troupes.add(new Troupe(
                    squad,
                    groups.indexOf(squad.group()),
                    scenario.threatTo(squad).map(groups::indexOf).orElse(-1),
                    groups.indexOf(quarry),
                    new Locomotor(squad.body(), squad.gait(), scenario.timeStep()),
                    squad.controller().map(spec -> spec.forBody(squad.body(), scenario.decisionInterval())),
                    planner,
                    signposts(squad, planner)));
        }
    }

    public static Scene read(Node file) {
        Scenario scenario = ScenarioReader.read(file);
        Scene scene = new Scene(scenario, Json.line(ScenarioReader.canonical(file, scenario)));
        List<Node> agents = file.get("agents").items();
        Surroundings near = new Surroundings(scene.terrain, 0);
        Spawner spawner = new Spawner(scene, 0);
        for (int i = 0; i < agents.size(); i++) {
            scene.check(scene.troupes.get(i), agents.get(i), near, spawner);
        }
        return scene;
    }

    public Scenario scenario() {
        return scenario;
    }

    @Override
    public String name() {
        return scenario.name();
    }

    @Override
    public String json() {
        return json;
    }

    /** Whether the seed makes any difference. */
    boolean isRandom(Brains brains) {
        // Every squad is asked, so that a job learns of a group with no controller before it starts.
        boolean random = false;
        for (Troupe troupe : troupes) {
            Optional<ControllerFactory> own = troupe.controller;
            random |= own.isPresent() ? own.get().isRandom() : brains.isRandom(scenario, troupe.squad);
            random |= troupe.squad.spawn().isRandom();
        }
        return random;
    }

    /** Long enough for the most sluggish agent to get going. Where things move by script, waiting may be right. */
    private double patience() {
        if (!movingObstacles.isEmpty()
                || scenario.pickups().stream()
                        .anyMatch(pickup -> pickup.motion().isPresent())) {
            return Double.POSITIVE_INFINITY;
        }
        double patience = Math.max(3, 10 * scenario.decisionInterval());
        for (Squad squad : scenario.squads()) {
            Body body = squad.body();
            double start = 10 * (body.radius() / body.maxSpeed() + body.maxSpeed() / body.maxAcceleration());
            double hold = squad.task() instanceof Task.Rest rest ? rest.hold() + start : 0;
            patience =
                    Math.max(patience, hold + Math.max(start, 360 / squad.gait().maxTurnRate()));
        }
        return patience;
    }

    private Optional<Planner> planner(Squad squad) {
        boolean plans = squad.task() instanceof Task.Route route && route.plan();
        return plans
                ? Optional.of(Planner.shared(scenario.obstacles(), squad.body().radius()))
                : Optional.empty();
    }

    private static List<Signposts> signposts(Squad squad, Optional<Planner> planner) {
        return planner.isPresent() && squad.task() instanceof Task.Route route
                ? route.waypoints().stream()
                        .map(goal -> planner.get().toward(goal, route.tolerance()))
                        .toList()
                : List.of();
    }

    private void check(Troupe troupe, Node agent, Surroundings near, Spawner spawner) {
        Spawn spawn = troupe.squad.spawn();
        double radius = troupe.squad.body().radius();
        Point start = spawn.min();
        if (spawn.min().equals(spawn.max())) {
            int obstacle = obstacleAt(start, radius, near);
            if (obstacle >= 0) {
                throw agent.get("start")
                        .error("is inside obstacles[" + obstacle + "], counting the body's radius; move it clear");
            }
        } else {
            for (int placed = 0; placed < troupe.squad.count(); placed++) {
                String fault = placed == 0
                        ? "lies inside obstacles; move it clear"
                        : "has room for only " + placed + " agents; lower the count";
                start = spawner.tryToPlace(troupe.squad)
                        .orElseThrow(() -> agent.get("spawn").error(fault + " or enlarge it"));
            }
        }
        for (int i = 0; i < troupe.signposts.size(); i++) {
            if (troupe.signposts.get(i).firstFrom(start.x(), start.y(), near) == Signposts.NOWHERE) {
                throw agent.get("route")
                        .get("waypoints")
                        .items()
                        .get(i)
                        .error("cannot be reached by a body of radius " + Json.digits(radius)
                                + "; move it, or widen the way");
            }
        }
    }

    /** The index of an obstacle, moving or not, that a disc overlaps at the start, or -1. */
    int obstacleAt(Point at, double radius, Surroundings near) {
        for (Obstacle.Circle circle : movingObstacles) {
            if (circle.center().distanceTo(at) < circle.radius() + radius) {
                return scenario.obstacles().indexOf(circle);
            }
        }
        return near.obstacleAt(at.x(), at.y(), radius);
    }
}
