package dev.steertune.simulator.internal.metrics;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.PhysicsWorld;
import dev.steertune.simulator.internal.task.EpisodeTasks;
import dev.steertune.simulator.internal.task.FlockTracker;
import dev.steertune.simulator.internal.task.TaskTracker;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.steering.Controller;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What an episode measures, over its scored agents. */
public final class EpisodeMetrics {
    /** Raised whenever an episode's outcome changes; the pinned hashes in the tests change with it. */
    public static final int SIMULATION_VERSION = 2;

    /** Where pick-ups are scored, a way of so many times the shortest is no detour. Turning back for them takes more. */
    private static final double DETOUR_FOR_PICKUPS = 1.25;

    private record Definition(Metric metric, ToDoubleFunction<EpisodeMetrics> measure) {}

    private static final List<Definition> DEFINITIONS = List.of(
            higher(
                    Metric.SCORE,
                    "",
                    EpisodeMetrics::score,
                    "The overall result: 0.8 to 1 for a clean finish, by speed and by how the motion looks, and less for any other."),
            higher(
                    Metric.SUCCESS,
                    "",
                    m -> m.completed && m.world.counter.faults == 0 ? 1 : 0,
                    "Completed with no collision, apart from those that allowContact allows."),
            higher(Metric.COMPLETED, "", m -> m.completed ? 1 : 0, "The task was done in time."),
            higher(Metric.PROGRESS, "", EpisodeMetrics::progress, "The share of the task that was done."),
            lower(
                    Metric.COLLISIONS,
                    "",
                    m -> m.world.counter.collisions,
                    "Contacts begun; one between two agents counts once."),
            higher(Metric.PICKUPS, "", m -> m.world.pickupsTaken, "Pick-ups taken."),
            lower(
                    Metric.DISTANCE,
                    "length",
                    m -> m.sum(agent -> m.motion[agent.index].distance),
                    "The length of all the agents' paths."),
            lower(Metric.TIME, "s", m -> seconds(m.world.steps, m.world.timeStep), "When the episode ended."),
            lower(
                    "jitter",
                    "1/s",
                    EpisodeMetrics::jitter,
                    "Changes between turning left and right in a second, of 3 degrees or more."),
            higher(
                    "clearance",
                    "length",
                    EpisodeMetrics::clearance,
                    "The least gap to anything solid, measured up to two radii."),
            lower(
                    "deviation",
                    "length",
                    m -> m.mean(agent -> m.tasks.of(agent).deviation()),
                    "The mean distance from the current leg of the route."),
            lower(
                    "overshoot",
                    "length",
                    m -> m.mean(agent -> m.tasks.of(agent).overshoot()),
                    "The furthest that an agent ran past a corner of its route, or a goal at which it is to rest."),
            lower(
                    "stuckTime",
                    "s",
                    m -> m.mean(agent -> m.motion[agent.index].stuckSteps * m.world.timeStep),
                    "An agent's mean time below 5% of its top speed."),
            higher(
                    "spacing",
                    "length",
                    m -> m.ofFlocks(FlockTracker::spacing),
                    "A flock's mean gap to the nearest agent, measured up to twice the wanted one."),
            higher(
                    "alignment",
                    "",
                    m -> m.ofFlocks(FlockTracker::alignment),
                    "The speed of a flock's centre over its agents' mean speed; 1 is parallel."),
            lower(
                    "cohesion",
                    "length",
                    m -> m.ofFlocks(FlockTracker::cohesion),
                    "A flock's mean distance from its centre."),
            higher("catches", "", m -> m.tasks.catches(), "Prey caught, and players tagged."),
            higher("arrived", "", EpisodeMetrics::arrived, "The share of the agents whose task is done."),
            lower(
                    "collisionsPerAgent",
                    "",
                    m -> m.world.counter.collisions / m.sum(agent -> 1),
                    "Collisions over the number of agents, which compares crowds of different sizes."),
            lower(
                    Metric.COST,
                    "us",
                    EpisodeMetrics::cost,
                    "The microseconds of one decision in Java, modelled from counts of its work and never timed."),
            lower(
                    Metric.RECOVERED,
                    "",
                    m -> m.mean(agent -> agent.controller != null && agent.controller.hasRecovered() ? 1 : 0),
                    "The share of the agents that got stuck, so that recovery took over from their combiner."));

    public static final List<Metric> ALL =
            DEFINITIONS.stream().map(Definition::metric).toList();

    private final PhysicsWorld world;
    private final EpisodeTasks tasks;
    private final MotionStatistics[] motion;
    private final boolean completed;

    /** Takes the motion statistics by agent index. */
    public EpisodeMetrics(PhysicsWorld world, EpisodeTasks tasks, MotionStatistics[] motion, boolean completed) {
        this.world = world;
        this.tasks = tasks;
        this.motion = motion;
        this.completed = completed;
    }

    /** In the order of {@link #ALL}. */
    public double[] values() {
        double[] values = new double[DEFINITIONS.size()];
        Arrays.setAll(values, i -> DEFINITIONS.get(i).measure.applyAsDouble(this));
        return values;
    }

    /** Rounded to a picosecond, so that three steps of 0.05 take 0.15 and not 0.15000000000000002. */
    public static double seconds(int steps, double timeStep) {
        return Math.rint(steps * timeStep * 1e12) / 1e12;
    }

    private double score() {
        double agents = sum(agent -> 1);
        double cleanliness = Score.cleanliness(agents, world.counter.faults);
        if (!completed) {
            return Score.unfinished(cleanliness, progress(), arrived(), mean(this::smoothness));
        }
        // Contacts that are allowed still cost up to a fifth of the quality.
        int allowed = world.counter.collisions - world.counter.faults;
        double quality = mean(this::quality) * (0.8 + 0.2 * Score.cleanliness(agents, allowed));
        return world.counter.faults == 0 ? Score.clean(quality) : Score.collided(cleanliness, quality);
    }

    /** The task's own quality, lowered as if the flaws of the motion had made the task take longer. */
    private double quality(AgentBody agent) {
        TaskTracker task = tasks.of(agent);
        double quality = task.quality();
        double neededDistance = task.neededDistance();
        if (world.scenario.scorePickups()) {
            quality = Score.withPickups(quality, world.pickupsTaken, world.pickups.size());
            neededDistance *= DETOUR_FOR_PICKUPS;
        }
        return quality / (1 + motion[agent.index].penalty(neededDistance, task.settlingDistance(), world.time()));
    }

    /** From 1 for motion with no flaw, towards 0. An unfinished task has no shortest way, so no detour is counted. */
    private double smoothness(AgentBody agent) {
        double settling = tasks.of(agent).settlingDistance();
        return 1 / (1 + motion[agent.index].penalty(Double.POSITIVE_INFINITY, settling, world.time()));
    }

    private double arrived() {
        return mean(agent -> tasks.of(agent).hasArrived() ? 1 : 0);
    }

    /** NaN for another library's steering. */
    private double cost() {
        return sum(EpisodeMetrics::microseconds)
                / sum(agent -> agent.controller == null ? 0 : agent.workload.decisions());
    }

    private static double microseconds(AgentBody agent) {
        Controller controller = agent.controller;
        return controller == null ? 0 : controller.costModel().microseconds(agent.workload);
    }

    private double progress() {
        return completed ? 1 : mean(agent -> tasks.of(agent).progress());
    }

    private double jitter() {
        return sum(agent -> motion[agent.index].reversals) / (sum(agent -> motion[agent.index].steps) * world.timeStep);
    }

    private double clearance() {
        double least = Double.POSITIVE_INFINITY;
        for (AgentBody agent : world.agents) {
            least = agent.spec.scored() ? Math.min(least, motion[agent.index].clearance) : least;
        }
        return Math.max(0, least);
    }

    /** Over the scored agents for which the measure is a number. */
    private double sum(ToDoubleFunction<AgentBody> measure) {
        double sum = 0;
        for (AgentBody agent : world.agents) {
            double value = agent.spec.scored() ? measure.applyAsDouble(agent) : 0;
            sum += Double.isNaN(value) ? 0 : value;
        }
        return sum;
    }

    /** NaN if the measure applies to none of them. */
    private double mean(ToDoubleFunction<AgentBody> measure) {
        return sum(measure) / sum(agent -> Double.isNaN(measure.applyAsDouble(agent)) ? 0 : 1);
    }

    private double ofFlocks(ToDoubleFunction<FlockTracker> measure) {
        double sum = 0;
        int count = 0;
        for (FlockTracker flock : tasks.flocks()) {
            if (flock.isScored()) {
                sum += measure.applyAsDouble(flock);
                count++;
            }
        }
        return sum / count;
    }

    private static Definition higher(
            String name, String unit, ToDoubleFunction<EpisodeMetrics> measure, String meaning) {
        return new Definition(new Metric(name, unit, true, meaning), measure);
    }

    private static Definition lower(
            String name, String unit, ToDoubleFunction<EpisodeMetrics> measure, String meaning) {
        return new Definition(new Metric(name, unit, false, meaning), measure);
    }
}
