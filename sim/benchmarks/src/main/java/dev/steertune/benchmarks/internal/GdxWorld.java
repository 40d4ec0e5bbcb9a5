package dev.steertune.benchmarks.internal;

import com.badlogic.gdx.ai.DefaultTimepiece;
import com.badlogic.gdx.ai.GdxAI;
import com.badlogic.gdx.ai.steer.Proximity;
import com.badlogic.gdx.ai.steer.SteeringAcceleration;
import com.badlogic.gdx.ai.steer.behaviors.Alignment;
import com.badlogic.gdx.ai.steer.behaviors.Arrive;
import com.badlogic.gdx.ai.steer.behaviors.BlendedSteering;
import com.badlogic.gdx.ai.steer.behaviors.Cohesion;
import com.badlogic.gdx.ai.steer.behaviors.CollisionAvoidance;
import com.badlogic.gdx.ai.steer.behaviors.Separation;
import com.badlogic.gdx.ai.steer.limiters.LinearAccelerationLimiter;
import com.badlogic.gdx.ai.steer.proximities.RadiusProximity;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Obstacle;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.simulator.spi.simulation.AgentView;
import dev.steertune.simulator.spi.simulation.Episode;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.steering.Body;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of our scenarios played by gdx-ai alone, as a game would: it steers and moves, but tests and measures nothing. */
final class GdxWorld {
    private final ScenarioSpec spec;
    private final Array<GdxBody> agents = new Array<>();
    private final Array<GdxBody> obstacles = new Array<>();
    private final List<Proximity<Vector2>> proximities = new ArrayList<>();
    private final List<BlendedSteering<Vector2>> steerings = new ArrayList<>();
    private final List<SteeringAcceleration<Vector2>> outputs = new ArrayList<>();
    private final List<AgentView> starts;
    private final @Nullable GdxGrid grid;
    private final @Nullable GdxBody goal;

    /** A scenario with obstacles gets one agent that arrives and avoids; any other, boids. */
    GdxWorld(PreparedScenario scenario, boolean withGrid) {
        spec = scenario.spec();
        starts = new Episode(scenario, BenchmarkScenarios.boids(), 1).agents();
        AgentSpec agentSpec = spec.agentSpecs().get(0);
        Body body = agentSpec.body();
        starts.forEach(
                at -> agents.add(new GdxBody(at.x(), at.y(), body.radius(), body.maxSpeed(), body.maxAcceleration())));
        for (Obstacle obstacle : spec.obstacles()) {
            Obstacle.Circle circle = (Obstacle.Circle) obstacle;
            obstacles.add(new GdxBody(circle.center().x(), circle.center().y(), circle.radius(), 0, 0));
        }
        goal = agentSpec.task() instanceof TaskSpec.Route route
                ? new GdxBody(
                        route.waypoints().get(0).x(), route.waypoints().get(0).y(), route.tolerance(), 0, 0)
                : null;
        Array<GdxBody> others = goal == null ? agents : obstacles;
        grid = withGrid ? new GdxGrid(others) : null;
        for (GdxBody agent : agents.toArray(GdxBody[]::new)) {
            Proximity<Vector2> near = grid == null
                    ? new RadiusProximity<>(agent, others, (float) BenchmarkScenarios.SIGHT)
                    : grid.around(agent);
            proximities.add(near);
            steerings.add(steering(
                    agent, near, agent.getBoundingRadius() + others.first().getBoundingRadius()));
            outputs.add(new SteeringAcceleration<>(new Vector2()));
        }
    }

    /** Separation goes first, because {@code RadiusProximity} shows later behaviours only what the first accepted. */
    private BlendedSteering<Vector2> steering(GdxBody agent, Proximity<Vector2> near, float touching) {
        Separation<Vector2> separation = new Separation<>(agent, near)
                .setDecayCoefficient(agent.getMaxLinearAcceleration() * touching * touching);
        if (goal == null) {
            // It has no response time, so a weight and a limit stand in for ours.
            Alignment<Vector2> alignment = new Alignment<>(agent, near)
                    .setLimiter(new LinearAccelerationLimiter(
                            agent.getMaxLinearAcceleration() * (float) BenchmarkScenarios.RESPONSE_TIME));
            return new BlendedSteering<>(agent)
                    .add(separation, 4)
                    .add(alignment, 1 / (float) BenchmarkScenarios.RESPONSE_TIME)
                    .add(new Cohesion<>(agent, near), (float) BenchmarkScenarios.COHESION_WEIGHT);
        }
        Arrive<Vector2> arrive = new Arrive<>(agent, goal)
                .setDecelerationRadius((float) BenchmarkScenarios.SLOWING_RADIUS)
                .setTimeToTarget((float) BenchmarkScenarios.RESPONSE_TIME);
        return new BlendedSteering<>(agent)
                .add(separation, (float) BenchmarkScenarios.AVOID_WEIGHT)
                .add(new CollisionAvoidance<>(agent, near), (float) BenchmarkScenarios.AVOID_WEIGHT)
                .add(arrive, 1);
    }

    /** Plays from the start, and returns the agent-steps taken; it also counts what was done if given a record. */
    long play(@Nullable WorkCounter work) {
        for (int i = 0; i < agents.size; i++) {
            agents.get(i).getPosition().set((float) starts.get(i).x(), (float)
                    starts.get(i).y());
            agents.get(i).getLinearVelocity().setZero();
        }
        GdxAI.setTimepiece(new DefaultTimepiece());
        float timeStep = (float) spec.timeStep();
        long limit = Math.round(spec.timeLimit() / spec.timeStep());
        long steps = 0;
        for (; steps < limit && !hasArrived(); steps++) {
            GdxAI.getTimepiece().update(timeStep);
            if (grid != null && goal == null) {
                grid.sort();
            }
            for (int i = 0; i < agents.size; i++) {
                if (work != null) {
                    work.steps++;
                    work.neighbours += proximities.get(i).findNeighbors(neighbour -> true);
                    work.distance += agents.get(i).getLinearVelocity().len() * timeStep;
                }
                steerings.get(i).calculateSteering(outputs.get(i));
            }
            for (int i = 0; i < agents.size; i++) {
                agents.get(i).move(outputs.get(i), timeStep);
            }
        }
        return steps * agents.size;
    }

    private boolean hasArrived() {
        return goal != null
                && agents.first().getPosition().dst2(goal.getPosition())
                        <= goal.getBoundingRadius() * goal.getBoundingRadius();
    }
}
