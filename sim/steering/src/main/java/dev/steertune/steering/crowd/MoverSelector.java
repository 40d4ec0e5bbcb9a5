package dev.steertune.steering.crowd;

import org.jspecify.annotations.Nullable;

/** Whom a task is about: one mover, the nearest of a group, or nobody. */
final class MoverSelector {
    /** Among more than this many, a far choice is kept while the agent covers a twentieth of the way to it. */
    private static final int MANY = 32;

    private static final double FAR = 0.05;

    private double nextChoice;
    private @Nullable MoverSet group;
    private @Nullable Mover chosen;

    boolean is(@Nullable Mover mover, @Nullable MoverSet members) {
        return group == members && (members != null || chosen == mover);
    }

    void set(@Nullable Mover mover, @Nullable MoverSet members) {
        if (!is(mover, members)) {
            chosen = mover;
            group = members;
        }
    }

    /** Chooses again. */
    @Nullable
    Mover select(CrowdAgent agent) {
        if (group != null && (group.all.size() <= MANY || current() == null || agent.crowd.time >= nextChoice)) {
            chosen = group.nearest(agent, chosen);
            if (chosen != null && group.all.size() > MANY) {
                nextChoice = agent.crowd.time + FAR * agent.gapTo(chosen) / agent.type.maxSpeed;
            }
        }
        return current();
    }

    /** The last choice, if it is still there. */
    @Nullable
    Mover current() {
        return chosen != null && chosen.present ? chosen : null;
    }
}
