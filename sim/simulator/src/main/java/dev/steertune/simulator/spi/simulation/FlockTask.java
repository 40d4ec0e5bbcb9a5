package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Perception;
import java.util.Arrays;

/**
 * A group that should travel together. With waypoints, its centre has to reach each while the flock is together.
 * Without, it has to be together and under way when the time is up.
 */
final class FlockTask implements GroupTask {
    /** The least speed of a flock's centre, as a share of its birds' top speed, at which it is under way. */
    private static final double UNDER_WAY = 0.5;

    final int group;

    private final World world;
    private final TaskSpec.Flock task;
    private final AgentView[] birds;
    private final double maxSpeed;
    /** The mean distance from the centre up to which it is together: under three times that of a tight lattice. */
    private final double spread;

    private int reached;
    private double legLength = Double.NaN;
    private double nearest;

    // At this moment.
    private double centreX;
    private double centreY;
    private double pace;
    private double togetherness;

    // Sums over the steps.
    private int samples;
    private double spacing;
    private double alignment;
    private double cohesion;
    private double merit;

    FlockTask(World world, AgentView first, TaskSpec.Flock task) {
        this.world = world;
        this.task = task;
        group = first.troupe.group();
        birds = Arrays.stream(world.members(group))
                .filter(actor -> actor.agentSpec().task() instanceof TaskSpec.Flock)
                .toArray(AgentView[]::new);
        maxSpeed = first.maxSpeed();
        spread = (2 * first.radius + task.spacing()) * Math.sqrt(birds.length);
    }

    @Override
    public void update() {
        double x = 0;
        double y = 0;
        double vx = 0;
        double vy = 0;
        double speeds = 0;
        double gaps = 0;
        double room = 0;
        for (AgentView bird : birds) {
            x += bird.x;
            y += bird.y;
            vx += bird.vx;
            vy += bird.vy;
            speeds += Segments.length(bird.vx, bird.vy);
            gaps += Math.min(bird.moverGap, 2 * task.spacing());
            room += TaskTracker.share(bird.moverGap, task.spacing());
        }
        double lastX = samples > 0 ? centreX : x / birds.length;
        double lastY = samples > 0 ? centreY : y / birds.length;
        centreX = x / birds.length;
        centreY = y / birds.length;
        double distances = 0;
        for (AgentView bird : birds) {
            distances += Segments.length(bird.x - centreX, bird.y - centreY);
        }
        pace = Segments.length(vx, vy) / birds.length / maxSpeed;
        togetherness = TaskTracker.share(spread, distances / birds.length);
        samples++;
        spacing += gaps / birds.length;
        alignment += speeds > 0 ? Segments.length(vx, vy) / speeds : 0;
        cohesion += distances / birds.length;
        merit += pace * togetherness * room / birds.length;
        migrate(lastX, lastY);
    }

    private void migrate(double lastX, double lastY) {
        if (reached < task.waypoints().size()) {
            Point goal = task.waypoints().get(reached);
            double distance =
                    Segments.distance(goal.x() - lastX, goal.y() - lastY, goal.x() - centreX, goal.y() - centreY);
            nearest = Double.isNaN(legLength) ? distance : Math.min(nearest, distance);
            legLength = Double.isNaN(legLength) ? distance : legLength;
            if (distance <= task.tolerance() && togetherness == 1) {
                reached++;
                legLength = Double.NaN;
            }
        }
    }

    boolean isScored() {
        return birds[0].agentSpec().scored();
    }

    double spacing() {
        return spacing / samples;
    }

    double alignment() {
        return alignment / samples;
    }

    double cohesion() {
        return cohesion / samples;
    }

    TaskTracker missionOf(AgentView actor) {
        return new Bird(actor);
    }

    private final class Bird extends TaskTracker {
        Bird(AgentView actor) {
            super(actor, FlockTask.this.world);
        }

        @Override
        void brief(Perception seen) {
            if (reached < task.waypoints().size()) {
                // Each bird keeps its place in the flock; if all sought the waypoint itself they would pile up there.
                Point goal = task.waypoints().get(reached);
                boolean known = samples > 0;
                seen.target().set((float) (goal.x() - (known ? centreX : actor.x)), (float)
                        (goal.y() - (known ? centreY : actor.y)));
            }
        }

        @Override
        void update() {
            if (!isOngoing() && reached == task.waypoints().size()) {
                finish();
            }
        }

        @Override
        boolean isOngoing() {
            return task.waypoints().isEmpty();
        }

        @Override
        boolean isMet() {
            return isOngoing() ? togetherness == 1 && pace >= UNDER_WAY : isDone();
        }

        @Override
        double spacing() {
            return 2 * task.spacing();
        }

        @Override
        double progress() {
            if (isOngoing()) {
                return togetherness * share(pace, UNDER_WAY);
            }
            double ofLeg = Double.isNaN(legLength) ? 0 : (1 - share(nearest, legLength)) * togetherness;
            return (reached + ofLeg) / task.waypoints().size();
        }

        @Override
        double quality() {
            return Math.min(1, merit / samples);
        }
    }
}
