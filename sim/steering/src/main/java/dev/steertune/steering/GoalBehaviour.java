package dev.steertune.steering;

/** A behaviour that only names places to go to; it steers for the one that it wants most. */
public abstract class GoalBehaviour implements Behaviour {
    /** The agent that this steers. */
    protected final Agent agent;

    private final StrongestWish goal = new StrongestWish();

    protected GoalBehaviour(Settings settings) {
        agent = settings.agent();
    }

    @Override
    public final void steer(Perception seen, Vector2 out) {
        goal.clear();
        wish(seen, goal);
        if (goal.isPresent()) {
            agent.accelerateTo(out.set(goal.x(), goal.y()).setLength(goal.speed()), seen);
        } else {
            out.set(0, 0);
        }
    }
}
