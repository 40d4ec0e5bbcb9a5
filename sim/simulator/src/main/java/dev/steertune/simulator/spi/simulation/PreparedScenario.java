package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.StaticObstacles;
import dev.steertune.simulator.internal.path.PathPlanner;
import dev.steertune.simulator.internal.path.ShortestPathTree;
import dev.steertune.simulator.internal.scenario.ScenarioReader;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Scenario;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.Spawn;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A scenario made ready to play: checked, indexed and planned. Immutable, so every thread can play it at once. */
public final class PreparedScenario implements Scenario {
    private final ScenarioSpec spec;
    private final String json;
    final StaticObstacles terrain;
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
            AgentSpec agentSpec,
            int group,
            int threat,
            int quarry,
            Integrator locomotor,
            Optional<ControllerFactory> controller,
            Optional<PathPlanner> planner,
            List<ShortestPathTree> signposts) {}

    private PreparedScenario(ScenarioSpec spec, String json) {
        this.spec = spec;
        this.json = json;
        terrain = new StaticObstacles(spec.obstacles());
        movingObstacles = spec.movingObstacles();
        agentCount = spec.agentCount();
        stuckAfter = spec.stuckAfter().orElseGet(this::patience);
        List<String> groups =
                spec.agentSpecs().stream().map(AgentSpec::group).distinct().toList();
        for (AgentSpec agentSpec : spec.agentSpecs()) {
            String quarry = agentSpec.task() instanceof TaskSpec.Catch hunt
                    ? hunt.group()
                    : agentSpec.task() instanceof TaskSpec.Escort escort ? escort.group() : "";
            Optional<PathPlanner> planner = planner(agentSpec);
            troupes.add(new Troupe(
                    agentSpec,
                    groups.indexOf(agentSpec.group()),
                    spec.threatTo(agentSpec).map(groups::indexOf).orElse(-1),
                    groups.indexOf(quarry),
                    new Integrator(agentSpec.body(), agentSpec.locomotion(), spec.timeStep()),
                    agentSpec.controller().map(own -> own.forBody(agentSpec.body(), spec.decisionInterval())),
                    planner,
                    signposts(agentSpec, planner)));
        }
    }

    public static PreparedScenario read(Node file) {
        ScenarioSpec spec = ScenarioReader.read(file);
        PreparedScenario scene = new PreparedScenario(spec, Json.line(ScenarioReader.canonical(file, spec)));
        List<Node> agents = file.get("agents").items();
        NearbyShapes near = new NearbyShapes(scene.terrain, 0);
        Spawner spawner = new Spawner(scene, 0);
        for (int i = 0; i < agents.size(); i++) {
            scene.check(scene.troupes.get(i), agents.get(i), near, spawner);
        }
        return scene;
    }

    public ScenarioSpec spec() {
        return spec;
    }

    @Override
    public String name() {
        return spec.name();
    }

    @Override
    public String json() {
        return json;
    }

    /** Whether the seed makes any difference. */
    boolean isRandom(SteeringFactory steeringFactory) {
        // Every squad is asked, so that a job learns of a group with no controller before it starts.
        boolean random = false;
        for (Troupe troupe : troupes) {
            Optional<ControllerFactory> own = troupe.controller;
            random |= own.isPresent() ? own.get().isRandom() : steeringFactory.isRandom(spec, troupe.agentSpec);
            random |= troupe.agentSpec.spawn().isRandom();
        }
        return random;
    }

    /** Long enough for the most sluggish agent to get going. Where things move by script, waiting may be right. */
    private double patience() {
        if (!movingObstacles.isEmpty()
                || spec.pickups().stream().anyMatch(pickup -> pickup.motion().isPresent())) {
            return Double.POSITIVE_INFINITY;
        }
        double patience = Math.max(3, 10 * spec.decisionInterval());
        for (AgentSpec agentSpec : spec.agentSpecs()) {
            Body body = agentSpec.body();
            double start = 10 * (body.radius() / body.maxSpeed() + body.maxSpeed() / body.maxAcceleration());
            double hold = agentSpec.task() instanceof TaskSpec.Rest rest ? rest.hold() + start : 0;
            patience = Math.max(
                    patience,
                    hold + Math.max(start, 360 / agentSpec.locomotion().maxTurnRate()));
        }
        return patience;
    }

    private Optional<PathPlanner> planner(AgentSpec agentSpec) {
        boolean plans = agentSpec.task() instanceof TaskSpec.Route route && route.plan();
        return plans
                ? Optional.of(
                        PathPlanner.shared(spec.obstacles(), agentSpec.body().radius()))
                : Optional.empty();
    }

    private static List<ShortestPathTree> signposts(AgentSpec agentSpec, Optional<PathPlanner> planner) {
        return planner.isPresent() && agentSpec.task() instanceof TaskSpec.Route route
                ? route.waypoints().stream()
                        .map(goal -> planner.get().toward(goal, route.tolerance()))
                        .toList()
                : List.of();
    }

    private void check(Troupe troupe, Node agent, NearbyShapes near, Spawner spawner) {
        Spawn spawn = troupe.agentSpec.spawn();
        double radius = troupe.agentSpec.body().radius();
        Point start = spawn.min();
        if (spawn.min().equals(spawn.max())) {
            int obstacle = obstacleAt(start, radius, near);
            if (obstacle >= 0) {
                throw agent.get("start")
                        .error("is inside obstacles[" + obstacle + "], counting the body's radius; move it clear");
            }
        } else {
            for (int placed = 0; placed < troupe.agentSpec.count(); placed++) {
                String fault = placed == 0
                        ? "lies inside obstacles; move it clear"
                        : "has room for only " + placed + " agents; lower the count";
                start = spawner.tryToPlace(troupe.agentSpec)
                        .orElseThrow(() -> agent.get("spawn").error(fault + " or enlarge it"));
            }
        }
        for (int i = 0; i < troupe.signposts.size(); i++) {
            if (troupe.signposts.get(i).firstFrom(start.x(), start.y(), near) == ShortestPathTree.NOWHERE) {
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
    int obstacleAt(Point at, double radius, NearbyShapes near) {
        for (Obstacle.Circle circle : movingObstacles) {
            if (circle.center().distanceTo(at) < circle.radius() + radius) {
                return spec.obstacles().indexOf(circle);
            }
        }
        return near.obstacleAt(at.x(), at.y(), radius);
    }
}
