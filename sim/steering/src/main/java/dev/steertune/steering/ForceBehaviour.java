package dev.steertune.steering;

/** A behaviour that only gives an acceleration; it wishes to go that way, as strongly as it pushes. */
public abstract class ForceBehaviour implements Behaviour {
    /** The agent that this steers. */
    protected final Agent agent;

    private final Vector2 force = new Vector2();

    protected ForceBehaviour(Settings settings) {
        agent = settings.agent();
    }

    @Override
    public final void wish(Perception seen, Wishes wishes) {
        steer(seen, force);
        if (!force.isZero()) {
            wishes.addDirection(force.x, force.y, force.length() / agent.maxAcceleration(), agent.maxSpeed());
        }
    }
}
