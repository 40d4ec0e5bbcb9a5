package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.Pickup;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.ShapeChange;
import dev.steertune.steering.crowd.AgentType;
import dev.steertune.steering.crowd.Crowd;
import dev.steertune.steering.crowd.CrowdAgent;
import dev.steertune.steering.crowd.Mover;
import dev.steertune.steering.crowd.PreparedPaths;
import dev.steertune.steering.crowd.Steerer;
import dev.steertune.steering.spi.cost.DecisionCounts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bodies of one episode. A step plays the scripts and then updates the crowd, as a game's frame does. */
public final class PhysicsWorld {
    private record Driven(Mover mover, ScriptedPath path) {}

    public final ScenarioSpec scenario;
    public final double timeStep;
    public final Crowd crowd;
    public final CollisionCounter counter;
    public final List<AgentBody> agents = new ArrayList<>();
    public final List<Mover> movingObstacles = new ArrayList<>();
    public final List<Mover> pickups = new ArrayList<>();
    public int steps;
    public int pickupsTaken;

    private final Map<String, AgentGroup> groups = new HashMap<>();
    private final List<Driven> driven = new ArrayList<>();
    private final List<ObstacleChangeApplier> changing = new ArrayList<>();

    /** The shared level and paths are used unless the scenario changes its obstacles. */
    public PhysicsWorld(ScenarioSpec scenario, ScenarioLevel shared, PreparedPaths paths) {
        this.scenario = scenario;
        timeStep = scenario.timeStep();
        ScenarioLevel level =
                scenario.changes().isEmpty() ? shared : new ScenarioLevel(scenario.obstacles(), scenario.changes());
        crowd = new Crowd(level.level);
        if (level == shared) {
            paths.shareWith(crowd);
        }
        for (ShapeChange change : scenario.changes()) {
            changing.add(new ObstacleChangeApplier(
                    level, change, scenario.obstacles().get(change.obstacle())));
        }
        counter = new CollisionCounter(this);
        crowd.listen(counter, scenario.onCollision() != ScenarioSpec.OnCollision.PASS);
    }

    /** All agents are added before anything else, so that each one's id is its index. */
    public void addAgent(AgentSpec spec, AgentType type, Steerer steerer, Point at, Point heading) {
        MeteredSteerer metered = new MeteredSteerer(steerer, new DecisionCounts());
        CrowdAgent crowdAgent = crowd.addSteered(type, metered, at.x(), at.y(), spec.group());
        crowdAgent.face(heading.x(), heading.y());
        crowdAgent.setCollecting(spec.scored());
        AgentBody agent = new AgentBody(spec, crowdAgent, group(spec.group()), metered);
        agents.add(agent);
        agent.group.members.add(agent);
    }

    public void addProps(List<Obstacle.Circle> circles) {
        for (Obstacle.Circle circle : circles) {
            // A group's name cannot be empty in a scenario.
            Mover mover = crowd.addMover(circle.center().x(), circle.center().y(), circle.radius(), "");
            movingObstacles.add(mover);
            circle.motion()
                    .ifPresent(motion -> driven.add(new Driven(mover, new ScriptedPath(circle.center(), motion))));
        }
        for (Pickup pickup : scenario.pickups()) {
            Mover mover = crowd.addPickup(pickup.at().x(), pickup.at().y(), pickup.radius());
            pickups.add(mover);
            pickup.motion().ifPresent(motion -> driven.add(new Driven(mover, new ScriptedPath(pickup.at(), motion))));
        }
    }

    public double time() {
        return steps * timeStep;
    }

    public AgentGroup group(String name) {
        return groups.computeIfAbsent(name, key -> new AgentGroup());
    }

    public void step() {
        steps++;
        for (int i = 0; i < driven.size(); i++) {
            driven.get(i).path.drive(driven.get(i).mover, timeStep);
        }
        for (int i = 0; i < changing.size(); i++) {
            changing.get(i).advance(time(), timeStep);
        }
        crowd.update(timeStep);
        pickupsTaken = 0;
        for (int i = 0; i < agents.size(); i++) {
            AgentBody agent = agents.get(i);
            agent.lastX = agent.x;
            agent.lastY = agent.y;
            agent.x = agent.crowdAgent.x();
            agent.y = agent.crowdAgent.y();
            pickupsTaken += agent.crowdAgent.pickupsTaken();
            counter.prolongContacts(agent);
        }
    }

    Mover mover(int id) {
        return id < agents.size() ? agents.get(id).crowdAgent : movingObstacles.get(id - agents.size());
    }
}
