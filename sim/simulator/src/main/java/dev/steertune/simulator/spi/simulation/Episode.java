package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.episode.AgentFactory;
import dev.steertune.simulator.internal.episode.EpisodeState;
import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.internal.physics.PhysicsWorld;
import dev.steertune.simulator.internal.task.TaskTracker;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a scenario. A step is a sequence of phases over all agents, and allocates no memory.
 *
 * <pre>{@code
 * Episode episode = new Episode(scenario, steering, seed);
 * while (!episode.isOver()) {
 *     episode.step();
 * }
 * Outcome outcome = episode.outcome();
 * }</pre>
 */
public final class Episode {
    private final EpisodeState state;
    private final PhysicsWorld world;
    private final int lastStep;

    /** Whether it has no task that could end it before the time limit. */
    private final boolean timed;

    private @Nullable List<AgentView> agents;
    private @Nullable Ending ending;

    public Episode(PreparedScenario scenario, SteeringFactory steering, long seed) {
        state = new EpisodeState(scenario.template, steering, seed);
        world = state.world;
        lastStep = (int) Math.max(1, Math.ceil(scenario.spec().timeLimit() / world.timeStep - 1e-6));
        timed = state.allScoredTasks(TaskTracker::isOngoing);
    }

    public static Outcome play(PreparedScenario scenario, SteeringFactory steering, long seed) {
        Episode episode = new Episode(scenario, steering, seed);
        while (!episode.isOver()) {
            episode.step();
        }
        return episode.outcome();
    }

    /** The seed that an episode gives to the controller of the agent at this index. */
    public static int controllerSeed(long seed, int agent) {
        return AgentFactory.controllerSeed(seed, agent);
    }

    public void step() {

        world.step();
        state.updateTasks();
        ending = ending();
    }

    public boolean isOver() {
        return ending != null;
    }

    public Outcome outcome() {
        if (ending == null) {
            throw new IllegalStateException("the episode is not over");
        }
        return new Outcome(state.metrics(ending == Ending.COMPLETED), ending.label);
    }

    /** The outcome of stopping now, unfinished. */
    Outcome cutOff() {
        return new Outcome(state.metrics(false), Outcome.CUT_OFF);
    }

    public double time() {
        return EpisodeMetrics.seconds(world.steps, world.timeStep);
    }

    public List<AgentView> agents() {
        if (agents == null) {
            agents = world.agents.stream().map(AgentView::new).toList();
        }
        return agents;
    }

    public TaskStatus taskStatus(AgentView agent) {
        TaskTracker task = state.task(world.agents.get(agent.index()));
        return new TaskStatus(task.isMet(), task.progress(), task.quality());
    }

    /** How many of the collisions so far fail the episode. */
    public int faults() {
        return world.counter.faults;
    }

    /** In the scenario's order. */
    public List<DiscView> movingObstacles() {
        return world.movingObstacles.stream().map(DiscView::new).toList();
    }

    /** In the scenario's order. */
    public List<DiscView> pickups() {
        return world.pickups.stream().map(DiscView::new).toList();
    }

    private @Nullable Ending ending() {
        boolean crashed = world.counter.faults > 0 && world.scenario.onCollision() == ScenarioSpec.OnCollision.STOP;
        boolean timeIsUp = world.steps >= lastStep;
        if (state.isAnyCaught()) {
            return Ending.CAUGHT;
        }
        boolean tasksEnded = timed ? timeIsUp : !state.isAnyWorking();
        if (tasksEnded && state.allScoredTasks(TaskTracker::isMet)) {
            return Ending.COMPLETED;
        }
        if (crashed) {
            return Ending.COLLISION;
        }
        if (timeIsUp) {
            return Ending.TIME_LIMIT;
        }
        if (tasksEnded) {
            return Ending.UNMET;
        }
        return !timed && state.isStuck() ? Ending.STUCK : null;
    }
}
