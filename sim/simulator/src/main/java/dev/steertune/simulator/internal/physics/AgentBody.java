package dev.steertune.simulator.internal.physics;

import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.steering.Subject;

/** The physical state of an agent. */
public final class AgentBody extends Disc {
    public final int index;
    public final AgentSpec spec;

    /** The number of its group. */
    public final int group;

    public final Integrator integrator;
    public final ContactList contacts = new ContactList();

    /** Set once every agent exists, since a task may refer to the others. */
    @SuppressWarnings("NullAway.Init")
    public ContactListener listener;

    public double headingX;
    public double headingY;

    // The gaps to the nearest static and moving things when this step began, capped at the distance searched.
    public double obstacleGap;
    public double moverGap;

    // The acceleration that it last decided on, and the running mean of its velocity.
    double ax;
    double ay;
    double meanVx;
    double meanVy;

    public AgentBody(int index, AgentSpec spec, int group, Integrator integrator, Point at, Point heading) {
        super(at, spec.body().radius());
        this.index = index;
        this.spec = spec;
        this.group = group;
        this.integrator = integrator;
        headingX = heading.x();
        headingY = heading.y();
    }

    public double maxSpeed() {
        return integrator.maxSpeed;
    }

    @Override
    public Subject show(Subject subject, Disc to) {
        return super.show(subject, to).facing((float) headingX, (float) headingY);
    }

    /** Whether it is scored and still working on its task. */
    boolean isCounted() {
        return spec.scored() && present && !listener.isDone();
    }
}
