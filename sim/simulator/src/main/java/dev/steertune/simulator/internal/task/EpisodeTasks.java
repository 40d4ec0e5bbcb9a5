package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.AgentGroup;
import dev.steertune.simulator.internal.physics.PhysicsWorld;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.crowd.Mover;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The tasks of one episode: a tracker for each agent, and the state that flocks and games of tag share. */
public final class EpisodeTasks {
    final PhysicsWorld world;
    int catches;

    private final TaskTracker[] trackers;
    private final List<GroupTracker> groupTrackers = new ArrayList<>();
    private final Map<String, FlockTracker> flocks = new LinkedHashMap<>();
    private final Map<String, HordeTracker> hordes = new HashMap<>();
    private final Map<AgentGroup, List<Mover>> movers = new HashMap<>();
    private final IdentityHashMap<List<Mover>, TourLengthLowerBound> tours = new IdentityHashMap<>();
    private @Nullable TagGame tag;

    public EpisodeTasks(PhysicsWorld world) {
        this.world = world;
        trackers = new TaskTracker[world.agents.size()];
    }

    /**
     * Call it once for each agent, in order.
     *
     * @param number the agent's place among those of its entry
     * @param hordeShare the share of its group that has to get to the prey, if it hunts as a horde
     */
    public void start(AgentBody agent, int number, OptionalDouble hordeShare) {
        TaskTracker tracker = agent.spec.task().accept(new TaskSpec.Visitor<TaskTracker>() {
            private final EpisodeTasks tasks = EpisodeTasks.this;

            @Override
            public TaskTracker visit(TaskSpec.Route task) {
                return new RouteTracker(agent, tasks, task);
            }

            @Override
            public TaskTracker visit(TaskSpec.Patrol task) {
                return new PatrolTracker(agent, tasks, task);
            }

            @Override
            public TaskTracker visit(TaskSpec.Hold task) {
                return new HoldTracker(agent, tasks, task);
            }

            @Override
            public TaskTracker visit(TaskSpec.Collect task) {
                return new CollectTracker(agent, tasks, task);
            }

            @Override
            public TaskTracker visit(TaskSpec.Rest task) {
                return new RestTracker(agent, tasks, task);
            }

            @Override
            public TaskTracker visit(TaskSpec.Catch task) {
                return hordeShare.isEmpty()
                        ? new CatchTracker(agent, tasks, task, world.group(task.group()))
                        : hordes.computeIfAbsent(
                                        agent.spec.group(), group -> add(new HordeTracker(hordeShare.getAsDouble())))
                                .trackerOf(agent, tasks, task);
            }

            @Override
            public TaskTracker visit(TaskSpec.Survive task) {
                return new SurviveTracker(agent, tasks);
            }

            @Override
            public TaskTracker visit(TaskSpec.Flock task) {
                return flocks.computeIfAbsent(agent.spec.group(), group -> add(new FlockTracker(tasks, agent, task)))
                        .trackerOf(agent);
            }

            @Override
            public TaskTracker visit(TaskSpec.Tag task) {
                tag = tag == null ? add(new TagGame(tasks)) : tag;
                return tag.trackerOf(agent, task);
            }

            @Override
            public TaskTracker visit(TaskSpec.Escort task) {
                return new EscortTracker(agent, tasks, task, number);
            }
        });
        trackers[agent.index] = tracker;
        agent.rule = tracker;
    }

    public TaskTracker of(AgentBody agent) {
        return trackers[agent.index];
    }

    /** Call it after each step, before updating the trackers. */
    public void updateGroups() {
        for (int i = 0; i < groupTrackers.size(); i++) {
            groupTrackers.get(i).update();
        }
    }

    public Collection<FlockTracker> flocks() {
        return flocks.values();
    }

    /** Prey caught, and players tagged, by scored agents. */
    public int catches() {
        return catches;
    }

    void catchPrey(AgentBody hunter, AgentBody prey) {
        if (prey.isPresent()) {
            world.crowd.remove(prey.crowdAgent);
            prey.group.caught++;
            catches += hunter.spec.scored() ? 1 : 0;
        }
    }

    List<Mover> movers(AgentGroup group) {
        return movers.computeIfAbsent(
                group,
                key -> key.members.stream()
                        .<Mover>map(member -> member.crowdAgent)
                        .toList());
    }

    TourLengthLowerBound tourOf(List<Mover> targets) {
        return tours.computeIfAbsent(targets, TourLengthLowerBound::new);
    }

    private <T extends GroupTracker> T add(T task) {
        groupTrackers.add(task);
        return task;
    }
}
