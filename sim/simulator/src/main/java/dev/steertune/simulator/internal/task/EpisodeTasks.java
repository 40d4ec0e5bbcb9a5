package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.PhysicsWorld;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tasks of one episode: a tracker for each agent, and the state that flocks and games of tag share. */
public final class EpisodeTasks {
    final PhysicsWorld world;
    int catches;

    private final TaskTracker[] trackers;
    private final List<GroupTask> groupTasks = new ArrayList<>();
    private final Map<String, FlockTask> flocks = new LinkedHashMap<>();
    private @Nullable TagTask tag;

    public EpisodeTasks(PhysicsWorld world) {
        this.world = world;
        trackers = new TaskTracker[world.agents.length];
    }

    /** Call it once for each agent, in order. */
    public TaskTracker start(AgentBody agent, AgentBody[] threats, Optional<RoutePlan> planned) {
        TaskTracker tracker = agent.spec.task().accept(new TaskSpec.Visitor<TaskTracker>() {
            private final EpisodeTasks tasks = EpisodeTasks.this;

            @Override
            public TaskTracker visit(TaskSpec.Route task) {
                return new RouteTracker(agent, tasks, task, planned.orElse(null));
            }

            @Override
            public TaskTracker visit(TaskSpec.Collect task) {
                return new ChaseTracker(agent, tasks, world.pickups);
            }

            @Override
            public TaskTracker visit(TaskSpec.Rest task) {
                return new RestTracker(agent, tasks, task);
            }

            @Override
            public TaskTracker visit(TaskSpec.Catch task) {
                return new ChaseTracker(agent, tasks, world.members(task.group()));
            }

            @Override
            public TaskTracker visit(TaskSpec.Survive task) {
                return new SurviveTracker(agent, tasks, threats);
            }

            @Override
            public TaskTracker visit(TaskSpec.Flock task) {
                return flocks.computeIfAbsent(agent.spec.group(), group -> add(new FlockTask(tasks, agent, task)))
                        .trackerOf(agent);
            }

            @Override
            public TaskTracker visit(TaskSpec.Tag task) {
                tag = tag == null ? add(new TagTask(tasks)) : tag;
                return tag.trackerOf(agent, task);
            }

            @Override
            public TaskTracker visit(TaskSpec.Escort task) {
                return new EscortTracker(agent, tasks, task);
            }
        });
        trackers[agent.index] = tracker;
        agent.listener = tracker;
        return tracker;
    }

    public TaskTracker of(AgentBody agent) {
        return trackers[agent.index];
    }

    /** Call it after each step, before updating the trackers. */
    public void updateGroups() {
        for (int i = 0; i < groupTasks.size(); i++) {
            groupTasks.get(i).update();
        }
    }

    public Collection<FlockTask> flocks() {
        return flocks.values();
    }

    /** Prey caught, and players tagged, by scored agents. */
    public int catches() {
        return catches;
    }

    private <T extends GroupTask> T add(T task) {
        groupTasks.add(task);
        return task;
    }
}
