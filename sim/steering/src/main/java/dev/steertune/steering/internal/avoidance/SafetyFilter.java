package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Discs;
import dev.steertune.steering.MotionModel;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.spi.math.Degrees;

/**
 * Replaces an acceleration with the nearest one from which the body can still stop: a control barrier function, as in
 * Wang, Ames and Egerstedt, "Safety Barrier Certificates for Collisions-Free Multirobot Systems". The unknown is the
 * change of velocity until the next decision.
 */
public final class SafetyFilter {
    /** The widest turn in one decision, in degrees, that two half-planes can describe well. */
    private static final double WIDEST_TURN = 80;

    /** A turn-and-go body turns on the spot towards a velocity of this share of its top speed, and hardly moves. */
    private static final double PIVOT = 1e-4;

    private final LinearProgram program = new LinearProgram();
    private final HalfPlanes planes = program.planes;
    private final StoppingLimits limits;
    private final VelocityObstacle dodge;
    private final QueueingConstraint queueing;
    private final double radius;
    private final double maxSpeed;
    private final double maxChange;
    private final double interval;
    private final double margin;
    private final double obstacleRange;
    private final double moverRange;

    private boolean turnAndGo;
    private double turnCos;
    private double turnSin;

    // This decision's velocity, and the change that has been chosen so far.
    private double vx;
    private double vy;
    private double changeX;
    private double changeY;
    private int hardCount;

    public SafetyFilter(Settings settings) {
        Agent agent = settings.agent();
        radius = agent.radius();
        maxSpeed = agent.maxSpeed();
        interval = agent.interval();
        maxChange = agent.maxAcceleration() * interval;
        margin = settings.number(Safety.MARGIN);
        limits = new StoppingLimits(settings, planes);
        queueing = new QueueingConstraint(settings, planes);
        double dodgeTime = settings.number(Safety.DODGE_TIME) + interval;
        dodge = new VelocityObstacle(dodgeTime, 2 * interval, agent.hand());
        obstacleRange = margin + limits.pathLength(maxSpeed);
        moverRange = margin + 2 * Math.max(limits.pathLength(maxSpeed), Math.max(agent.reach(), maxSpeed * dodgeTime));
    }

    public void setMotion(MotionModel motion) {
        turnAndGo = Double.isFinite(motion.maxTurnRate());
        float turn = (float) Math.min(WIDEST_TURN, motion.maxTurnRate() * interval);
        turnCos = Degrees.cos(turn);
        turnSin = Degrees.sin(turn);
    }

    public float range(Sense sense) {
        return (float) (sense == Sense.OBSTACLES ? obstacleRange : sense == Sense.MOVERS ? moverRange : 0);
    }

    /** Gives up this share of the margin to still obstacles, down to a least one. */
    public void squeeze(double share) {
        limits.squeeze(share);
    }

    /** Leaves a safe acceleration exactly as it is. */
    public void apply(Perception seen, Vector2 acceleration) {
        vx = seen.velocity().x;
        vy = seen.velocity().y;
        gatherLimits(seen);
        if (planes.count == 0) {
            return;
        }
        double nextX = vx + acceleration.x * interval;
        double nextY = vy + acceleration.y * interval;
        double squared = nextX * nextX + nextY * nextY;
        double share = squared > maxSpeed * maxSpeed ? maxSpeed / Math.sqrt(squared) : 1;
        double wantedX = nextX * share - vx;
        double wantedY = nextY * share - vy;
        solve(wantedX, wantedY);
        if (turnAndGo) {
            suitTurning(seen.heading());
        }
        if (changeX != wantedX || changeY != wantedY) {
            acceleration.set((float) (changeX / interval), (float) (changeY / interval));
        }
    }

    private void gatherLimits(Perception seen) {
        program.clear();
        limits.start(vx, vy);
        limits.addObstacles(seen);
        limits.addMovers(seen.neighbours());
        limits.addMovers(seen.strangers());
        program.harden();
        hardCount = planes.count;
        addDodges(seen.neighbours());
        addDodges(seen.strangers());
        queueing.addLimits(seen);
    }

    /** Stopping is no protection from a mover that keeps coming. */
    private void addDodges(Discs discs) {
        for (int i = 0; i < discs.count(); i++) {
            if (StoppingLimits.keepsComing(discs, i)) {
                addDodge(discs, i);
            }
        }
    }

    private void addDodge(Discs discs, int i) {
        double x = discs.x(i);
        double y = discs.y(i);
        double touching = radius + discs.radius(i);
        if (x * x + y * y < (touching + moverRange) * (touching + moverRange)) {
            dodge.find(x, y, touching + 2 * margin, vx - discs.vx(i), vy - discs.vy(i));
            if (dodge.slack < maxChange) {
                planes.add(dodge.normalX, dodge.normalY, dodge.slack);
            }
        }
    }

    private void solve(double wantedX, double wantedY) {
        if (!program.solve(maxChange, wantedX, wantedY)) {
            askNoMoreThanBraking();
            if (!program.solve(maxChange, wantedX, wantedY)) {
                return;
            }
        }
        changeX = planes.x;
        changeY = planes.y;
    }

    /** Relaxes the hard limits until braking straight meets them all, and chooses that for now. */
    private void askNoMoreThanBraking() {
        double speed = Math.sqrt(vx * vx + vy * vy);
        double share = speed > maxChange ? maxChange / speed : 1;
        changeX = -vx * share;
        changeY = -vy * share;
        for (int i = 0; i < hardCount; i++) {
            planes.limit[i] = Math.max(planes.limit[i], planes.normalX[i] * changeX + planes.normalY[i] * changeY);
        }
    }

    /** A body that cannot turn so far at once goes the way that it faces meanwhile, which has to be safe too. */
    private void suitTurning(Vector2 heading) {
        double nextX = vx + changeX;
        double nextY = vy + changeY;
        double next = Math.sqrt(nextX * nextX + nextY * nextY);
        double ahead = nextX * heading.x + nextY * heading.y;
        double fastest = 2 * fastestAlong(heading.x, heading.y);
        if (hardCount == 0 || (ahead >= turnCos * next && ahead <= fastest)) {
            return;
        }
        double side = heading.x * nextY - heading.y * nextX < 0 ? -1 : 1;
        boolean within = ahead >= turnCos * next;
        double x = within ? nextX / next : heading.x * turnCos - side * heading.y * turnSin;
        double y = within ? nextY / next : heading.y * turnCos + side * heading.x * turnSin;
        double speed = Math.min(Math.min(nextX * x + nextY * y, fastest), fastestAlong(x, y));
        boolean pivots = speed < PIVOT * maxSpeed && next > 0;
        changeX = (pivots ? PIVOT * maxSpeed * nextX / next : speed * x) - vx;
        changeY = (pivots ? PIVOT * maxSpeed * nextY / next : speed * y) - vy;
        fitBrakingFirst(heading);
    }

    /** The highest speed in a direction that the last decision's hard limits allow. */
    public double fastestAlong(double x, double y) {
        double fastest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < hardCount; i++) {
            double slope = planes.normalX[i] * x + planes.normalY[i] * y;
            if (slope > HalfPlanes.PARALLEL) {
                double limit = planes.limit[i] + planes.normalX[i] * vx + planes.normalY[i] * vy;
                fastest = Math.min(fastest, Math.max(0, limit) / slope);
            }
        }
        return fastest;
    }

    /** Brings the change within the body's limit. Turning gets what braking leaves. */
    private void fitBrakingFirst(Vector2 heading) {
        if (changeX * changeX + changeY * changeY > maxChange * maxChange) {
            double forward = Math.max(-maxChange, Math.min(maxChange, changeX * heading.x + changeY * heading.y));
            double side = changeY * heading.x - changeX * heading.y < 0 ? -1 : 1;
            double left = side * Math.sqrt(maxChange * maxChange - forward * forward);
            changeX = forward * heading.x - left * heading.y;
            changeY = forward * heading.y + left * heading.x;
        }
    }
}
