package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;

/**
 * The half-planes on the next change of velocity that keep the agent's braking path clear. Each holds the point at
 * which it would stop on its own side of a {@link SeparatingLine}. Braking straight never moves that point on, so there
 * is always a safe choice, also in a corner or a jam.
 */
final class StoppingLimits {
    /**
     * The decision intervals of travel that it allows for beside the braking: this one, half of one since the last of
     * the speed takes a whole interval to go, and half of one for a frame that comes late.
     */
    private static final double LAG = 2;

    /**
     * The limits are of first order. A body that can swerve by more than so many radii in one decision allows for up
     * to one more interval, to cover the rest.
     */
    private static final double SMALL_SWERVE = 0.25;

    /** An agent that has lost more than this share of its margin moves away again, so that errors cannot add up. */
    private static final double TOLERATED = 0.2;

    /** The margin, in radii, with which an agent that is stalled squeezes between obstacles. */
    private static final double LEAST_MARGIN = 0.04;

    private final SeparatingLine line = new SeparatingLine();
    private final HalfPlanes planes;
    private final double radius;
    private final double margin;
    private final double maxSpeed;
    private final double maxChange;
    private final double lag;

    /** The part of the lag that passes at the old velocity, whatever is decided now. */
    private final double committed;

    // The braking distance over the squared speed: as planned, and at best.
    private final double planned;
    private final double shortest;

    private double obstacleMargin;
    private double vx;
    private double vy;
    private double speed;

    /** The velocity times this is the point at which it would stop. */
    private double stopTime;

    /** The longest braking path that this decision can lead to. */
    private double longestPath;

    /** No change of velocity in one decision moves the stopping point further than this, to first order. */
    private double greatestShift;

    StoppingLimits(Settings settings, HalfPlanes planes) {
        Agent agent = settings.agent();
        double acceleration = agent.maxAcceleration();
        this.planes = planes;
        margin = settings.number(Safety.MARGIN);
        radius = agent.radius();
        obstacleMargin = margin;
        maxSpeed = agent.maxSpeed();
        maxChange = acceleration * agent.interval();
        double swerve = maxChange * agent.interval() / radius;
        lag = (LAG + Math.max(0, Math.min(1, swerve - SMALL_SWERVE))) * agent.interval();
        committed = agent.interval() / 2;
        shortest = 0.5 / acceleration;
        planned = shortest / settings.number(Safety.BRAKING);
    }

    double pathLength(double from) {
        return from * (lag + planned * from);
    }

    /** A wide margin must not close a gap that the body fits through. */
    void squeeze(double share) {
        obstacleMargin = margin - share * Math.max(0, margin - LEAST_MARGIN * radius);
    }

    void start(double velocityX, double velocityY) {
        vx = velocityX;
        vy = velocityY;
        speed = Math.sqrt(vx * vx + vy * vy);
        stopTime = lag + planned * speed;
        longestPath = pathLength(speed + maxChange < maxSpeed ? speed + maxChange : maxSpeed);
        greatestShift = maxChange * (stopTime - committed + planned * speed);
    }

    void addObstacles(Perception seen) {
        line.setCourse(vx * stopTime, vy * stopTime);
        Discs discs = seen.obstacles();
        float reach = (float) (radius + margin + longestPath);
        for (int i = 0; i < discs.count(); i++) {
            // In floats, as most are far off and converting them would take longer than this test.
            float x = discs.x(i);
            float y = discs.y(i);
            float within = reach + discs.radius(i);
            if (x * x + y * y < within * within) {
                addCircle(x, y, radius + discs.radius(i));
            }
        }
        for (int i = 0; i < seen.walls().count(); i++) {
            if (line.findForWall(seen.walls(), i, radius, margin + longestPath)) {
                add(line.gap - obstacleMargin, obstacleMargin);
            }
        }
    }

    private void addCircle(double x, double y, double touching) {
        if (line.passesWithin(x, y, touching + margin + greatestShift)) {
            line.findForDisc(x, y, touching);
            add(line.gap - obstacleMargin, obstacleMargin);
        }
    }

    static boolean keepsComing(Discs movers, int i) {
        return !movers.givesWay(i) && (movers.vx(i) != 0 || movers.vy(i) != 0);
    }

    void addMovers(Discs movers) {
        for (int i = 0; i < movers.count(); i++) {
            if (!keepsComing(movers, i)) {
                addMover(movers, i);
            }
        }
    }

    /**
     * For a mover that stands, or that keeps the same rule. The two share what is left of the gap after both braking
     * paths, and neither is ever asked for more than to stop.
     */
    private void addMover(Discs discs, int i) {
        double x = discs.x(i);
        double y = discs.y(i);
        double touching = radius + discs.radius(i);
        double within = touching + margin + longestPath + pathLength(maxSpeed);
        if (x * x + y * y >= within * within) {
            return;
        }
        double otherX = discs.vx(i);
        double otherY = discs.vy(i);
        double otherSpeed = Math.sqrt(otherX * otherX + otherY * otherY);
        double otherTime = lag + planned * otherSpeed;
        line.setCourse(vx * stopTime - otherX * otherTime, vy * stopTime - otherY * otherTime);
        line.findForDisc(x, y, touching);
        double approach = line.normalX * vx + line.normalY * vy;
        double own = approach > 0 ? approach * stopTime : 0;
        double coming = -(line.normalX * otherX + line.normalY * otherY);
        double other = coming > 0 ? coming * otherTime : -shortest * coming * coming;
        double left = line.gap - margin - own - other;
        double share = left >= 0 ? 0.5 : other > 0 ? own / (own + other) : 1;
        add(own + share * left, margin);
    }

    /** Lets the stopping point lie at most so far along the line's normal, to first order in the change of velocity. */
    private void add(double room, double kept) {
        double approach = line.normalX * vx + line.normalY * vy;
        double eased = room > 0 ? room : room < -TOLERATED * kept ? room + TOLERATED * kept : 0;
        double spare = eased - approach * stopTime;
        if (spare > greatestShift) {
            return;
        }
        double growth = approach > 0 ? planned * approach / speed : 0;
        double x = (stopTime - committed) * line.normalX + growth * vx;
        double y = (stopTime - committed) * line.normalY + growth * vy;
        double length = Math.sqrt(x * x + y * y);
        double limit = spare / length;
        if (limit < maxChange) {
            planes.add(x / length, y / length, limit);
        }
    }
}
