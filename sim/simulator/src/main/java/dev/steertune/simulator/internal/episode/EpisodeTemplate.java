package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.StaticObstacles;
import dev.steertune.simulator.internal.path.ShortestPathTree;
import dev.steertune.simulator.internal.task.RoutePlan;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.Spawn;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Body;
import dev.steertune.steering.ControllerFactory;
import java.util.List;
import java.util.Optional;

/** What all episodes of a scenario share: indexed obstacles and planned routes. Immutable, so threads can share it. */
public final class EpisodeTemplate {
    final ScenarioSpec spec;
    final StaticObstacles staticObstacles;
    final List<Obstacle.Circle> movingObstacles;
    final List<AgentTemplate> agents;

    /** The seconds without progress after which an episode ends. */
    final double stuckAfter;

    public EpisodeTemplate(ScenarioSpec spec) {
        this.spec = spec;
        staticObstacles = new StaticObstacles(spec.obstacles());
        movingObstacles = spec.movingObstacles();
        stuckAfter = spec.stuckAfter().orElseGet(this::defaultStuckAfter);
        List<String> groups =
                spec.agentSpecs().stream().map(AgentSpec::group).distinct().toList();
        agents = spec.agentSpecs().stream()
                .map(agent -> AgentTemplate.of(spec, agent, groups.indexOf(agent.group())))
                .toList();
    }

    /** Checks that every agent has room to start and can reach its waypoints. Errors name these entries of the file. */
    public void check(List<Node> entries) {
        NearbyShapes near = new NearbyShapes(staticObstacles, 0);
        Spawner spawner = new Spawner(this, 0);
        for (int i = 0; i < entries.size(); i++) {
            check(agents.get(i), entries.get(i), near, spawner);
        }
    }

    /** Whether the seed makes any difference. */
    public boolean isRandom(SteeringFactory steeringFactory) {
        // No early exit: asking for every entry reports a group with no controller before the job starts.
        boolean random = false;
        for (AgentTemplate template : agents) {
            Optional<ControllerFactory> own = template.controller();
            random |= own.isPresent() ? own.get().isRandom() : steeringFactory.isRandom(spec, template.spec());
            random |= template.spec().spawn().isRandom();
        }
        return random;
    }

    /** Long enough for the slowest agent to start moving. Infinite if anything is scripted, as waiting may be right. */
    private double defaultStuckAfter() {
        if (!movingObstacles.isEmpty() || spec.hasMovingPickups()) {
            return Double.POSITIVE_INFINITY;
        }
        double seconds = Math.max(3, 10 * spec.decisionInterval());
        for (AgentSpec agentSpec : spec.agentSpecs()) {
            Body body = agentSpec.body();
            double start = 10 * (body.radius() / body.maxSpeed() + body.maxSpeed() / body.maxAcceleration());
            double hold = agentSpec.task() instanceof TaskSpec.Rest rest ? rest.hold() + start : 0;
            seconds = Math.max(
                    seconds, hold + Math.max(start, 360 / agentSpec.locomotion().maxTurnRate()));
        }
        return seconds;
    }

    private void check(AgentTemplate template, Node agent, NearbyShapes near, Spawner spawner) {
        Spawn spawn = template.spec().spawn();
        double radius = template.spec().body().radius();
        Point start = spawn.min();
        if (spawn.min().equals(spawn.max())) {
            int obstacle = obstacleAt(start, radius, near);
            if (obstacle >= 0) {
                throw agent.get("start")
                        .error("is inside obstacles[" + obstacle + "], counting the body's radius; move it clear");
            }
        } else {
            for (int placed = 0; placed < template.spec().count(); placed++) {
                String problem = placed == 0
                        ? "lies inside obstacles; move it clear"
                        : "has room for only " + placed + " agents; lower the count";
                start = spawner.tryToPlace(template.spec())
                        .orElseThrow(() -> agent.get("spawn").error(problem + " or enlarge it"));
            }
        }
        List<ShortestPathTree> trees = template.route().map(RoutePlan::trees).orElse(List.of());
        for (int i = 0; i < trees.size(); i++) {
            if (trees.get(i).firstFrom(start.x(), start.y(), near) == ShortestPathTree.NOWHERE) {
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
