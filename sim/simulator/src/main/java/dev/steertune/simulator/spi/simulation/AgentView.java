package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Subject;

/** An agent in a running episode. */
public final class AgentView extends DiscView {
    final int index;
    final PreparedScenario.Troupe troupe;
    final AgentSteering steering;
    final ContactList touches = new ContactList();
    final MotionStatistics tally;

    // How far its brain perceives at its next decision, from its surface.
    double obstacleRange;
    double moverRange;
    double pickupRange;
    private final boolean rangeVaries;

    /** Set once every agent exists, since a mission may concern the others. */
    @SuppressWarnings("NullAway.Init")
    TaskTracker mission;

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

    AgentView(
            int index,
            PreparedScenario.Troupe troupe,
            Point at,
            double headingX,
            double headingY,
            AgentSteering steering) {
        super(at, troupe.agentSpec().body().radius());
        this.index = index;
        this.troupe = troupe;
        this.steering = steering;
        this.headingX = headingX;
        this.headingY = headingY;
        obstacleRange = steering.range(Sense.OBSTACLES);
        moverRange = steering.range(Sense.MOVERS);
        pickupRange = steering.range(Sense.PICKUPS);
        rangeVaries = steering.varies();
        tally = new MotionStatistics(this);
    }

    /** To be called after each decision. */
    void refocus() {
        if (rangeVaries) {
            obstacleRange = steering.nextRange(Sense.OBSTACLES);
            moverRange = steering.nextRange(Sense.MOVERS);
            pickupRange = steering.nextRange(Sense.PICKUPS);
        }
    }

    public AgentSpec agentSpec() {
        return troupe.agentSpec();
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
        return agentSpec().scored() && present && !mission.isDone();
    }

    double maxSpeed() {
        return troupe.locomotor().maxSpeed;
    }

    @Override
    Subject show(Subject subject, DiscView to) {
        return super.show(subject, to).facing((float) headingX, (float) headingY);
    }
}
