package dev.steertune.steering.internal.avoidance;

import dev.steertune.steering.Agent;
import dev.steertune.steering.MotionModel;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Settings;
import dev.steertune.steering.Subject;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Wishes;

/**
 * Steers in the combiner's place when the agent has got no nearer to its target for a while. If a mover is in the way,
 * it backs off to its own hand for a moment. If the way is nearly open it heads straight for the target, since the
 * combiner may only be shy of a narrow gap. Otherwise it follows the edge of what is in the way, as the Bug algorithms do:
 * on one side, and then for longer on the other.
 */
public final class StuckRecovery {
    // In reaches: the gain that ends a recovery, and the most that has to be won back first.
    private static final double GAIN = 1.5;
    private static final double LARGEST_LOSS = 8;

    /** An agent may keep away from a threat within so many reaches for as long as it likes. */
    private static final double THREAT_RANGE = 8;

    // An agent that keeps moving may be on a way round, and a crowd that moves at all is coming apart by itself. So
    // above
    // these shares of the top speed, time counts for less.
    private static final double MOVING_ALONE = 0.4;
    private static final double MOVING_IN_CROWD = 0.08;
    private static final double MOVING_RATE = 0.15;

    // In reach times: how long it tries the straight way, and how long the first attempt of each other kind lasts.
    private static final double STRAIGHT_TIME = 2;
    private static final double BACKING_TIME = 3;
    private static final double EDGE_TIME = 14;

    /** The share of its top speed at which it follows an edge. */
    private static final double EDGE_SPEED = 0.7;

    // Below this share of the top speed an attempt at an edge has failed, and its time runs so many times as fast.
    private static final double WEDGED = 0.05;
    private static final double WEDGED_RATE = 8;

    /** The degrees by which it turns back towards the target in a reach time, where it can. */
    private static final double RETURN_RATE = 60;

    private final TargetWish wish = new TargetWish();
    private final DirectionProbe probe;
    private final Agent agent;
    private final double reachTime;
    private final double delay;
    private double turningTime;
    private boolean allowed = true;
    private boolean planned;

    // The distance made towards the target, and the seconds spent, since the last progress.
    private double gained;
    private double waited;
    private int pickupsSeen;
    private double meanVx;
    private double meanVy;

    private boolean used;
    private boolean active;
    private boolean backing;
    private int attempts;
    private double timeLeft;

    /** Its gain when it last got nearer. An attempt that still gets nearer is not given up. */
    private double best;

    /** 0 while it heads straight, and then 1 to go round to the left or -1 to the right. */
    private double side;

    /** The degrees by which it has turned off the target to that side. */
    private double turn;

    public StuckRecovery(Settings settings) {
        agent = settings.agent();
        probe = new DirectionProbe(agent);
        reachTime = (double) agent.reach() / agent.maxSpeed();
        double given = settings.number(Safety.RECOVERY_DELAY);
        delay = given > 0 ? given : Double.POSITIVE_INFINITY;
    }

    /** A body that turns slowly needs time to face its target. A car has to manoeuvre, which its locomotion does. */
    public void setMotion(MotionModel motion) {
        turningTime = motion.minTurnRadius() > 0 ? Double.POSITIVE_INFINITY : 180 / motion.maxTurnRate();
    }

    public void allow(boolean allow, boolean onPlannedPath) {
        allowed = allow;
        planned = onPlannedPath;
    }

    public void reset() {
        gained = 0;
        waited = 0;
        active = false;
        attempts = 0;
    }

    /** Whether it has ever begun, which a reset does not change. */
    public boolean wasUsed() {
        return used;
    }

    public boolean isActive() {
        return active;
    }

    /** Notes the headway since the last decision, and tells whether it has now been stuck for long enough. */
    public boolean isDue(Perception seen) {
        Subject target = seen.target();
        double distance = target.isPresent() ? target.distance() : 0;
        if (distance == 0 || !(allowed || active)) {
            reset();
            return false;
        }
        Vector2 velocity = seen.velocity();
        double headway = (velocity.x * target.x() + velocity.y * target.y()) / distance;
        gained = Math.max(gained + headway * agent.interval(), -LARGEST_LOSS * agent.reach());
        if (active) {
            if (gained > GAIN * agent.reach() && turn == 0) {
                reset();
            } else if (backing && timeLeft < 0) {
                active = false;
                waited = 0;
            }
            return false;
        }
        if (gained > agent.radius() || isDistracted(seen)) {
            reset();
        }
        waited += agent.interval() * (isMoving(seen) ? MOVING_RATE : 1);
        return waited > delay + turningTime;
    }

    /** Returns where the behaviours are to put their wishes, before {@link #beginIfWished}. */
    public Wishes askWishes(Perception seen) {
        wish.start(seen, agent);
        return wish;
    }

    public void beginIfWished(Perception seen) {
        if (!wish.found()) {
            reset();
            return;
        }
        used = true;
        active = true;
        backing = probe.hitsMover(seen);
        attempts = backing ? attempts % 3 + 1 : 0;
        timeLeft = (backing ? attempts * BACKING_TIME : STRAIGHT_TIME) * reachTime + turningTime;
        if (!backing && probe.hitsObstacle(seen)) {
            timeLeft = 0;
        }
        best = gained;
        side = backing ? agent.hand() : 0;
        turn = 0;
    }

    /** Writes the acceleration of an active recovery. */
    public void steer(Perception seen, Vector2 out) {
        boolean wedged = turningTime == 0 && seen.velocity().length() < WEDGED * agent.maxSpeed();
        timeLeft -= agent.interval() * (wedged && side != 0 && !backing ? WEDGED_RATE : 1);
        best = side == 0 ? best : Math.min(best, gained);
        if (!backing && gained > best + agent.radius() / 4) {
            best = gained;
            timeLeft = Math.max(timeLeft, (side == 0 ? 1 : 3) * reachTime);
        }
        if (timeLeft < 0 && !backing) {
            attempts++;
            timeLeft = attempts * EDGE_TIME * reachTime + turningTime;
            side = side != 0 ? -side : nearerSide(seen);
            turn = 0;
        }
        if (side != 0 && gained > agent.radius() && !backing && probe.leastFreeTurn(seen, side, 0) == 0) {
            // Nearer than ever, with the way open: it leaves the edge.
            turn = 0;
        } else if (side != 0) {
            turn = probe.leastFreeTurn(seen, side, Math.max(0, turn - RETURN_RATE * agent.interval() / reachTime));
        }
        double toStop =
                Math.sqrt((double) agent.maxAcceleration() * seen.target().distance());
        probe.direction(seen, side * turn, Math.min((side == 0 ? 1 : EDGE_SPEED) * agent.maxSpeed(), toStop), out);
        agent.accelerateTo(out, seen);
    }

    /** By its mean velocity over about two reach times, so that shaking on the spot is not moving. */
    private boolean isMoving(Perception seen) {
        double share = agent.interval() / (agent.interval() + 2 * reachTime);
        meanVx += share * (seen.velocity().x - meanVx);
        meanVy += share * (seen.velocity().y - meanVy);
        boolean alone = seen.neighbours().count() + seen.strangers().count() == 0;
        if (alone && planned && seen.pickups().count() == 0) {
            // Its path is the way round.
            return false;
        }
        double least = (alone ? MOVING_ALONE : MOVING_IN_CROWD) * agent.maxSpeed();
        return meanVx * meanVx + meanVy * meanVy > least * least;
    }

    /** Taking a pick-up and keeping from a threat are good reasons to leave the way. */
    private boolean isDistracted(Perception seen) {
        boolean tookOne = seen.pickups().count() < pickupsSeen;
        pickupsSeen = seen.pickups().count();
        return tookOne || (seen.threat().isPresent() && seen.threat().distance() < THREAT_RANGE * agent.reach());
    }

    private double nearerSide(Perception seen) {
        double hand = agent.hand();
        return probe.leastFreeTurn(seen, -hand, 0) < probe.leastFreeTurn(seen, hand, 0) ? -hand : hand;
    }
}
