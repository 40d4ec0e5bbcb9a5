package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.scenario.Point;
import dev.steertune.simulator.internal.scenario.Squad;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Subject;

/** An agent in a running episode. */
public final class Actor extends Disc {
    final int index;
    final Scene.Troupe troupe;
    final Brain brain;
    final Touches touches = new Touches();
    final Tally tally;

    // How far its brain perceives at its next decision, from its surface.
    double obstacleRange;
    double moverRange;
    double pickupRange;
    private final boolean rangeVaries;

    /** Set once every agent exists, since a mission may concern the others. */
    @SuppressWarnings("NullAway.Init")
    Mission mission;

    double headingX;
    double headingY;

    // The acceleration that it last decided on, and the running mean of its velocity.
    double ax;
    double ay;
    double meanVx;
    double meanVy;

    // The gaps to the nearest still and moving things when this step began, as far as they were looked for.
    double obstacleGap;
    double moverGap;

    Actor(int index, Scene.Troupe troupe, Point at, double headingX, double headingY, Brain brain) {
        super(at, troupe.squad().body().radius());
        this.index = index;
        this.troupe = troupe;
        this.brain = brain;
        this.headingX = headingX;
        this.headingY = headingY;
        obstacleRange = brain.range(Sense.OBSTACLES);
        moverRange = brain.range(Sense.MOVERS);
        pickupRange = brain.range(Sense.PICKUPS);
        rangeVaries = brain.varies();
        tally = new Tally(this);
    }

    /** To be called after each decision. */
    void refocus() {
        if (rangeVaries) {
            obstacleRange = brain.nextRange(Sense.OBSTACLES);
            moverRange = brain.nextRange(Sense.MOVERS);
            pickupRange = brain.nextRange(Sense.PICKUPS);
        }
    }

    public Squad squad() {
        return troupe.squad();
    }

    /** In degrees, above -180 and up to 180. */
    public double heading() {
        return Math.toDegrees(StrictMath.atan2(headingY + 0.0, headingX));
    }

    /** How many collisions it has had so far. */
    public int collisions() {
        return touches.begun();
    }

    /** Whether its task and its metrics count, and it is still at that task. */
    boolean isCounted() {
        return squad().scored() && present && !mission.isDone();
    }

    double maxSpeed() {
        return troupe.locomotor().maxSpeed;
    }

    @Override
    Subject show(Subject subject, Disc to) {
        return super.show(subject, to).facing((float) headingX, (float) headingY);
    }
}
