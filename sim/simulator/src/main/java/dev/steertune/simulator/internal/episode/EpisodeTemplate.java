package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.internal.physics.ScenarioLevel;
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
import dev.steertune.steering.Level;
import dev.steertune.steering.crowd.PreparedPaths;
import java.util.List;
import java.util.Optional;

/** What all episodes of a scenario share: indexed obstacles and planned routes. Immutable, so threads can share it. */
public final class EpisodeTemplate {
    final ScenarioSpec spec;
    final ScenarioLevel level;
    final PreparedPaths paths;
    final List<Obstacle.Circle> movingObstacles;
    final List<AgentTemplate> agents;

    /** The seconds without progress after which an episode ends. */
    public final double stuckAfter;

    public EpisodeTemplate(ScenarioSpec spec) {
        this.spec = spec;
        level = ScenarioLevel.shared(spec);
        paths = new PreparedPaths(level.level);
        movingObstacles = spec.movingObstacles();
        stuckAfter = spec.stuckAfter().orElseGet(this::defaultStuckAfter);
        agents = spec.agentSpecs().stream()
                .map(agent -> AgentTemplate.of(spec, agent))
                .toList();
    }

    /** The static obstacles at the start. Only read it, as other threads do. */
    public Level level() {
        return level.level;
    }

    /** Checks that every agent has room to start and can reach its waypoints. Call it before sharing this, as it keeps the searches. */
    public void check(List<Node> entries) {

        Spawner spawner = new Spawner(this, 0);
        for (int i = 0; i < entries.size(); i++) {
            check(agents.get(i), entries.get(i), spawner);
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
        if (!movingObstacles.isEmpty()
                || spec.hasMovingPickups()
                || !spec.changes().isEmpty()) {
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

    private void check(AgentTemplate template, Node agent, Spawner spawner) {
        Spawn spawn = template.spec().spawn();
        double radius = template.spec().body().radius();
        Point start = spawn.min();
        if (spawn.min().equals(spawn.max())) {
            int obstacle = obstacleAt(start, radius);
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
        Optional<TaskSpec.Route> route = template.spec().task().plannedRoute();
        if (route.isPresent() && spec.changes().isEmpty()) {
            prepare(
                    route.get(),
                    start,
                    spawn.isRandom(),
                    radius,
                    agent.get("route").get("waypoints").items());
        }
    }

    private void prepare(TaskSpec.Route route, Point start, boolean startVaries, double radius, List<Node> waypoints) {
        Point from = start;
        for (int i = 0; i < waypoints.size(); i++) {
            Point to = route.waypoints().get(i);
            if (!paths.add(radius, from.x(), from.y(), to.x(), to.y(), route.tolerance(), startVaries || i > 0)
                    && !paths.add(radius, start.x(), start.y(), to.x(), to.y(), route.tolerance(), true)) {
                throw waypoints
                        .get(i)
                        .error("cannot be reached by a body of radius " + Json.digits(radius)
                                + "; move it, or widen the way");
            }
            from = level.level.isFree(to.x(), to.y(), radius) ? to : from;
        }
    }

    /** The index of an obstacle, moving or not, that a disc overlaps at the start, or -1. */
    int obstacleAt(Point at, double radius) {
        for (Obstacle.Circle circle : movingObstacles) {
            if (circle.center().distanceTo(at) < circle.radius() + radius) {
                return spec.obstacles().indexOf(circle);
            }
        }
        int shape = paths.shapeAt(at.x(), at.y(), radius);
        return shape < 0 ? -1 : level.obstacleOf(shape);
    }
}
