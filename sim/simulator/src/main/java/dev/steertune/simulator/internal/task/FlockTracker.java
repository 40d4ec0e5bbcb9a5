package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/**
 * A group that should travel together. With waypoints, its centre has to reach each while the flock is together.
 * Without, it has to be together and moving when the time is up.
 */
public final class FlockTracker implements GroupTracker {
    /** The least speed of a flock's centre, as a share of its members' top speed, that counts as moving. */
    private static final double MIN_SPEED_RATIO = 0.5;

    private final EpisodeTasks tasks;
    private final TaskSpec.Flock task;
    private final AgentBody[] members;
    private final double maxSpeed;
    /** The mean distance from the centre up to which it is together: under three times that of a tight lattice. */
    private final double spread;

    private int reached;
    private double legLength = Double.NaN;
    private double nearest;

    // At this moment.
    private double centreX;
    private double centreY;
    private double speedRatio;
    private double compactness;

    // Sums over the steps.
    private int samples;
    private double spacing;
    private double alignment;
    private double cohesion;
    private double qualitySum;

    FlockTracker(EpisodeTasks tasks, AgentBody first, TaskSpec.Flock task) {
        this.tasks = tasks;
        this.task = task;

        members = first.group.members.stream()
                .filter(agent -> agent.spec.task() instanceof TaskSpec.Flock)
                .toArray(AgentBody[]::new);
        maxSpeed = first.maxSpeed();
        spread = (2 * first.radius + task.spacing()) * Math.sqrt(members.length);
    }

    @Override
    public void update() {
        double x = 0;
        double y = 0;
        double vx = 0;
        double vy = 0;
        double speeds = 0;
        double gaps = 0;
        double spacingRatios = 0;
        for (AgentBody member : members) {
            x += member.x;
            y += member.y;
            vx += member.crowdAgent.vx();
            vy += member.crowdAgent.vy();
            speeds += member.speed();
            gaps += Math.min(member.crowdAgent.moverGap(), 2 * task.spacing());
            spacingRatios += TaskTracker.share(member.crowdAgent.moverGap(), task.spacing());
        }
        double lastX = samples > 0 ? centreX : x / members.length;
        double lastY = samples > 0 ? centreY : y / members.length;
        centreX = x / members.length;
        centreY = y / members.length;
        double distances = 0;
        for (AgentBody member : members) {
            distances += Segments.length(member.x - centreX, member.y - centreY);
        }
        speedRatio = Segments.length(vx, vy) / members.length / maxSpeed;
        compactness = TaskTracker.share(spread, distances / members.length);
        samples++;
        spacing += gaps / members.length;
        alignment += speeds > 0 ? Segments.length(vx, vy) / speeds : 0;
        cohesion += distances / members.length;
        qualitySum += speedRatio * compactness * spacingRatios / members.length;
        advanceWaypoint(lastX, lastY);
    }

    private void advanceWaypoint(double lastX, double lastY) {
        if (reached < task.waypoints().size()) {
            Point goal = task.waypoints().get(reached);
            double distance =
                    Segments.distance(goal.x() - lastX, goal.y() - lastY, goal.x() - centreX, goal.y() - centreY);
            nearest = Double.isNaN(legLength) ? distance : Math.min(nearest, distance);
            legLength = Double.isNaN(legLength) ? distance : legLength;
            if (distance <= task.tolerance() && compactness == 1) {
                reached++;
                legLength = Double.NaN;
            }
        }
    }

    public boolean isScored() {
        return members[0].spec.scored();
    }

    public double spacing() {
        return spacing / samples;
    }

    public double alignment() {
        return alignment / samples;
    }

    public double cohesion() {
        return cohesion / samples;
    }

    TaskTracker trackerOf(AgentBody agent) {
        return new Member(agent);
    }

    private final class Member extends TaskTracker {
        Member(AgentBody agent) {
            super(agent, FlockTracker.this.tasks);
            crowdAgent.setPlanning(false);
            order();
        }

        private void order() {
            if (reached < task.waypoints().size()) {
                Point goal = task.waypoints().get(reached);
                crowdAgent.flockTo(goal.x(), goal.y(), task.tolerance());
            } else if (isOngoing()) {
                crowdAgent.flock();
            } else {
                finish();
                crowdAgent.stop();
            }
        }

        @Override
        public void update() {
            order();
        }

        @Override
        public boolean isOngoing() {
            return task.waypoints().isEmpty();
        }

        @Override
        public boolean isMet() {
            return isOngoing() ? compactness == 1 && speedRatio >= MIN_SPEED_RATIO : isDone();
        }

        @Override
        public double spacing() {
            return 2 * task.spacing();
        }

        @Override
        public double progress() {
            if (isOngoing()) {
                return compactness * share(speedRatio, MIN_SPEED_RATIO);
            }
            double ofLeg = Double.isNaN(legLength) ? 0 : (1 - share(nearest, legLength)) * compactness;
            return (reached + ofLeg) / task.waypoints().size();
        }

        @Override
        public double quality() {
            return Math.min(1, qualitySum / samples);
        }
    }
}
