package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.StaticObstacles;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bodies of one episode. A step moves them, resolves their contacts, and counts collisions and pick-ups. */
public final class PhysicsWorld {
    /** For how many steps a single agent's list of nearby obstacles should stay valid. */
    private static final int STEPS_PER_SEARCH = 4;

    public final ScenarioSpec scenario;
    public final double timeStep;
    public final StaticObstacles staticObstacles;
    public final AgentBody[] agents;
    public final ScriptedDisc[] movingObstacles;
    public final ScriptedDisc[] pickups;
    public final MoverGrid movers;
    public final NearbyShapes near;

    public int steps;
    public int collisions;
    public int pickupsTaken;

    final ScenarioSpec.OnCollision onCollision;

    private final Map<String, AgentBody[]> groups = new HashMap<>();
    private final ObstacleContacts obstacleContacts;
    private final @Nullable MoverContacts moverContacts;

    /** Takes each agent's range for perceiving moving things, from which the grid's cell size follows. */
    public PhysicsWorld(
            ScenarioSpec scenario,
            StaticObstacles staticObstacles,
            List<Obstacle.Circle> moving,
            AgentBody[] agents,
            double[] moverRanges) {
        this.scenario = scenario;
        this.staticObstacles = staticObstacles;
        this.agents = agents;
        timeStep = scenario.timeStep();
        onCollision = scenario.onCollision();
        movingObstacles = moving.stream()
                .map(circle -> new ScriptedDisc(circle.center(), circle.radius(), circle.motion()))
                .toArray(ScriptedDisc[]::new);
        pickups = scenario.pickups().stream()
                .map(pickup -> new ScriptedDisc(pickup.at(), pickup.radius(), pickup.motion()))
                .toArray(ScriptedDisc[]::new);
        movers = new MoverGrid(agents, moverRanges, movingObstacles, timeStep);
        near = new NearbyShapes(staticObstacles, agents.length == 1 ? STEPS_PER_SEARCH * movers.longestStep : 0);
        obstacleContacts = new ObstacleContacts(this);
        moverContacts = movers.areSeveral() ? new MoverContacts(this, obstacleContacts) : null;
    }

    public double time() {
        return steps * timeStep;
    }

    public AgentBody[] members(String group) {
        return groups.computeIfAbsent(
                group,
                name -> Arrays.stream(agents)
                        .filter(agent -> agent.spec.group().equals(name))
                        .toArray(AgentBody[]::new));
    }

    public void step() {
        move();
        steps++;
        if (moverContacts != null) {
            moverContacts.resolve();
        }
        takePickups();
        for (AgentBody agent : agents) {
            agent.integrator.updateHeading(agent);
        }
    }

    private void move() {
        for (AgentBody agent : agents) {
            agent.lastX = agent.x;
            agent.lastY = agent.y;
            if (agent.present) {
                agent.integrator.accelerate(agent);
                obstacleContacts.advance(agent, agent.vx * timeStep, agent.vy * timeStep);
            }
        }
        for (ScriptedDisc obstacle : movingObstacles) {
            obstacle.move(timeStep);
        }
    }

    private void takePickups() {
        for (ScriptedDisc pickup : pickups) {
            pickup.move(timeStep);
            for (int i = 0; pickup.present && i < agents.length; i++) {
                if (agents[i].isCounted() && agents[i].leastGapTo(pickup) <= 0) {
                    pickup.present = false;
                    pickupsTaken++;
                }
            }
        }
    }
}
