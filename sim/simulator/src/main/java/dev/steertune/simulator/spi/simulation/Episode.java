package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One play of a scene. A step is a row of phases over all agents, and allocates nothing.
 *
 * <pre>{@code
 * Episode episode = new Episode(scene, brains, seed);
 * while (!episode.isOver()) {
 *     episode.step();
 * }
 * Outcome outcome = episode.outcome();
 * }</pre>
 */
public final class Episode {
    private final Vector2 acceleration = new Vector2();
    private final World world;
    private final PerceptionBuilder senses;
    private final ObstacleContacts terrain;
    private final @Nullable MoverContacts crowd;
    private final int stepsPerDecision;
    private final int lastStep;
    private final double patience;
    /** Whether it has no task that could end it before the time limit. */
    private final boolean timed;

    private int lastHeadway;
    private @Nullable Ending ending;

    public Episode(PreparedScenario scene, SteeringFactory steeringFactory, long seed) {
        world = new World(scene, steeringFactory, seed);
        senses = new PerceptionBuilder(world);
        terrain = new ObstacleContacts(world);
        crowd = world.movers.areSeveral() ? new MoverContacts(world, terrain) : null;
        stepsPerDecision = scene.spec().stepsPerDecision();
        lastStep = (int) Math.max(1, Math.ceil(scene.spec().timeLimit() / world.timeStep - 1e-6));
        boolean allOngoing = true;
        for (AgentView actor : world.actors) {
            allOngoing &= !actor.agentSpec().scored() || actor.mission.isOngoing();
        }
        timed = allOngoing;
        patience = timed ? Double.POSITIVE_INFINITY : scene.stuckAfter / world.timeStep;
    }

    public static Outcome play(PreparedScenario scene, SteeringFactory steeringFactory, long seed) {
        Episode episode = new Episode(scene, steeringFactory, seed);
        while (!episode.isOver()) {
            episode.step();
        }
        return episode.outcome();
    }

    public void step() {
        decide();
        move();
        world.steps++;
        if (crowd != null) {
            crowd.resolve();
        }
        takePickups();
        takeStock();
    }

    /** The part of a step that a steering library does too, for comparing with one: no contacts, tasks or metrics. */
    public void steerAndMove() {
        decide();
        for (AgentView actor : world.actors) {
            actor.troupe.locomotor().accelerate(actor);
            actor.x += actor.vx * world.timeStep;
            actor.y += actor.vy * world.timeStep;
            actor.troupe.locomotor().face(actor);
        }
    }

    public boolean isOver() {
        return ending != null;
    }

    public Outcome outcome() {
        if (ending == null) {
            throw new IllegalStateException("the episode is not over");
        }
        return EpisodeMetrics.of(world, ending);
    }

    public double time() {
        return EpisodeMetrics.seconds(world.steps, world.timeStep);
    }

    public List<AgentView> agents() {
        return List.of(world.actors);
    }

    /** In the scenario's order. */
    public List<ScriptedDisc> movingObstacles() {
        return List.of(world.obstacles);
    }

    /** In the scenario's order. */
    public List<ScriptedDisc> pickups() {
        return List.of(world.pickups);
    }

    /** Nothing moves in this phase, so all perceive the same moment. */
    private void decide() {
        boolean due = world.steps % stepsPerDecision == 0;
        if (crowd != null) {
            world.movers.sort();
        }
        for (AgentView actor : world.actors) {
            if (actor.present) {
                decide(actor, due);
            }
        }
    }

    private void decide(AgentView actor, boolean due) {
        Perception seen = senses.of(actor);
        if (actor.mission.isDone() || actor.mission.isPaused()) {
            actor.troupe.locomotor().brake(actor);
        } else if (due) {
            actor.steering.steer(seen, acceleration);
            actor.refocus();
            actor.troupe.locomotor().command(actor, acceleration.x, acceleration.y);
        }
    }

    private void move() {
        for (AgentView actor : world.actors) {
            actor.lastX = actor.x;
            actor.lastY = actor.y;
            if (actor.present) {
                actor.troupe.locomotor().accelerate(actor);
                terrain.advance(actor, actor.vx * world.timeStep, actor.vy * world.timeStep);
            }
        }
        for (ScriptedDisc obstacle : world.obstacles) {
            obstacle.move(world.timeStep);
        }
    }

    private void takePickups() {
        for (ScriptedDisc pickup : world.pickups) {
            pickup.move(world.timeStep);
            for (int i = 0; pickup.present && i < world.actors.length; i++) {
                if (world.actors[i].isCounted() && world.actors[i].leastGapTo(pickup) <= 0) {
                    pickup.present = false;
                    world.pickupsTaken++;
                }
            }
        }
    }

    private void takeStock() {
        for (int i = 0; i < world.parties.size(); i++) {
            world.parties.get(i).update();
        }
        boolean working = false;
        boolean caught = false;
        for (AgentView actor : world.actors) {
            actor.troupe.locomotor().face(actor);
            TaskTracker mission = actor.mission;
            if (!mission.isDone()) {
                boolean scored = actor.agentSpec().scored();
                if (scored && actor.tally.record(actor, world.timeStep)) {
                    lastHeadway = world.steps;
                }
                caught |= scored && !actor.present;
                if (actor.present) {
                    mission.update();
                }
                working |= scored && !mission.isDone() && !mission.isOngoing();
            }
            actor.touches.endStep();
        }
        ending = judge(working, caught);
    }

    private @Nullable Ending judge(boolean working, boolean caught) {
        boolean crashed = world.collisions > 0 && world.onCollision == ScenarioSpec.OnCollision.STOP;
        boolean timeIsUp = world.steps >= lastStep;
        if (caught) {
            return Ending.CAUGHT;
        }
        if (timed ? timeIsUp : !working) {
            return allMet()
                    ? Ending.COMPLETED
                    : crashed ? Ending.COLLISION : timeIsUp ? Ending.TIME_LIMIT : Ending.UNMET;
        }
        if (crashed) {
            return Ending.COLLISION;
        }
        return timeIsUp ? Ending.TIME_LIMIT : world.steps - lastHeadway > patience ? Ending.STUCK : null;
    }

    private boolean allMet() {
        for (AgentView actor : world.actors) {
            if (actor.agentSpec().scored() && !actor.mission.isMet()) {
                return false;
            }
        }
        return true;
    }
}
