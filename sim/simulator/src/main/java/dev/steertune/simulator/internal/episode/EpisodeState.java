package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.internal.metrics.MotionStatistics;
import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.PhysicsWorld;
import dev.steertune.simulator.internal.task.EpisodeTasks;
import dev.steertune.simulator.internal.task.TaskTracker;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import java.util.Arrays;
import java.util.function.Predicate;

/** The physics, tasks, steering and statistics of one episode, and the phases of a step that join them. */
public final class EpisodeState {
    public final PhysicsWorld world;

    private final Vector2 acceleration = new Vector2();
    private final SimulatedAgent[] agents;
    private final EpisodeTasks tasks;
    private final MotionStatistics[] motion;
    private final PerceptionBuilder perception;
    private final double stuckAfterSteps;

    private int lastProgressStep;
    private boolean anyWorking;
    private boolean anyCaught;

    public EpisodeState(EpisodeTemplate template, SteeringFactory steering, long seed) {
        agents = AgentFactory.agents(template, steering, seed);
        AgentBody[] bodies = new AgentBody[agents.length];
        double[] moverRanges = new double[agents.length];
        Arrays.setAll(bodies, i -> agents[i].body);
        Arrays.setAll(moverRanges, i -> agents[i].moverRange);
        world = new PhysicsWorld(
                template.spec, template.staticObstacles, template.movingObstacles, bodies, moverRanges);
        tasks = new EpisodeTasks(world);
        motion = new MotionStatistics[agents.length];
        for (SimulatedAgent agent : agents) {
            agent.template.threat().ifPresent(group -> agent.threats = world.members(group));
            tasks.start(agent.body, agent.threats, agent.template.route());
            motion[agent.body.index] = new MotionStatistics(agent.body);
        }
        perception = new PerceptionBuilder(world);
        stuckAfterSteps = template.stuckAfter / world.timeStep;
    }

    /** Nothing moves in this phase, so all agents perceive the same moment. */
    public void decide() {
        boolean due = world.steps % world.scenario.stepsPerDecision() == 0;
        if (world.movers.areSeveral()) {
            world.movers.sort();
        }
        for (SimulatedAgent agent : agents) {
            AgentBody body = agent.body;
            if (body.present) {
                TaskTracker task = tasks.of(body);
                Perception seen = perception.of(agent, task, motion[body.index].clearance);
                if (task.isDone() || task.isPaused()) {
                    body.integrator.brake(body);
                } else if (due) {
                    agent.decide(seen, acceleration);
                }
            }
        }
    }

    /** Updates the tasks and statistics after the bodies have moved. */
    public void updateTasks() {
        tasks.updateGroups();
        anyWorking = false;
        for (AgentBody agent : world.agents) {
            TaskTracker task = tasks.of(agent);
            if (!task.isDone()) {
                boolean scored = agent.spec.scored();
                if (scored && motion[agent.index].record(agent, world.timeStep)) {
                    lastProgressStep = world.steps;
                }
                anyCaught |= scored && !agent.present;
                if (agent.present) {
                    task.update();
                }
                anyWorking |= scored && !task.isDone() && !task.isOngoing();
            }
            agent.contacts.endStep();
        }
    }

    /** Whether a scored agent has an unfinished task that can end before the time limit. */
    public boolean isAnyWorking() {
        return anyWorking;
    }

    public boolean isAnyCaught() {
        return anyCaught;
    }

    public boolean isStuck() {
        return world.steps - lastProgressStep > stuckAfterSteps;
    }

    public boolean allScoredTasks(Predicate<TaskTracker> test) {
        for (AgentBody agent : world.agents) {
            if (agent.spec.scored() && !test.test(tasks.of(agent))) {
                return false;
            }
        }
        return true;
    }

    public double[] metrics(boolean completed) {
        return new EpisodeMetrics(world, tasks, motion, completed).values();
    }
}
