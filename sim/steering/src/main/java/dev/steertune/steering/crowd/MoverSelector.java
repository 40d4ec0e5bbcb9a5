package dev.steertune.steering.crowd;

import org.jspecify.annotations.Nullable;

/** Whom a task is about: one mover, the nearest of a group, or nobody. */
final class MoverSelector {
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
    Mover select(Mover agent) {
        if (group != null) {
            chosen = group.nearest(agent, chosen);
        }
        return current();
    }

    /** The last choice, if it is still there. */
    @Nullable
    Mover current() {
        return chosen != null && chosen.present ? chosen : null;
    }
}
