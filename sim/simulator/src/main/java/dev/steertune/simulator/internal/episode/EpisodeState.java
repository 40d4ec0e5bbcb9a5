package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.internal.metrics.EpisodeMetrics;
import dev.steertune.simulator.internal.metrics.MotionStatistics;
import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.PhysicsWorld;
import dev.steertune.simulator.internal.task.EpisodeTasks;
import dev.steertune.simulator.internal.task.TaskTracker;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import java.util.function.Predicate;

/** The world, tasks and statistics of one episode. */
public final class EpisodeState {
    public final PhysicsWorld world;

    private final EpisodeTasks tasks;
    private final MotionStatistics[] motion;
    private final double stuckAfterSteps;
    private int lastProgressStep;
    private boolean anyWorking;
    private boolean anyCaught;

    public EpisodeState(EpisodeTemplate template, SteeringFactory steering, long seed) {
        world = new PhysicsWorld(template.spec, template.level, template.paths);
        AgentFactory.addAgents(world, template, steering, seed);
        world.addProps(template.movingObstacles);
        tasks = new EpisodeTasks(world);
        motion = new MotionStatistics[world.agents.size()];
        int index = 0;
        for (AgentTemplate entry : template.agents) {
            for (int number = 0; number < entry.spec().count(); number++, index++) {
                AgentBody agent = world.agents.get(index);
                entry.threat().ifPresent(agent.crowdAgent::setThreatGroup);
                tasks.start(agent, number, entry.hordeShare());
                motion[index] = new MotionStatistics(agent, world.timeStep);
                watchGaps(agent);
            }
        }
        stuckAfterSteps = template.stuckAfter / world.timeStep;
    }

    /** The crowd measures gaps only as far as the statistics and a flock's spacing need them. */
    private void watchGaps(AgentBody agent) {
        double gap = agent.spec.scored() ? motion[agent.index].watchedGap() : 0;
        agent.crowdAgent.watchGaps(gap, tasks.of(agent).spacing());
    }

    /** Updates the tasks and statistics after the bodies have moved. */
    public void updateTasks() {
        tasks.updateGroups();
        anyWorking = false;
        for (int i = 0; i < motion.length; i++) {
            AgentBody agent = world.agents.get(i);
            TaskTracker task = tasks.of(agent);
            if (!task.isDone()) {
                boolean scored = agent.spec.scored();
                if (scored && motion[agent.index].record()) {
                    lastProgressStep = world.steps;
                }
                anyCaught |= scored && !agent.isPresent();
                if (agent.isPresent()) {
                    task.update();
                }
                anyWorking |= scored && task.isWorking();
                watchGaps(agent);
            }
            if (task.isSettling()) {
                motion[agent.index].recordSettling();
            }
            agent.contacts.endStep();
        }
    }

    /** Whether a scored agent has an unfinished task that can end before the time limit. */
    public boolean isAnyWorking() {
        return anyWorking;
    }

    public TaskTracker task(AgentBody agent) {
        return tasks.of(agent);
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
