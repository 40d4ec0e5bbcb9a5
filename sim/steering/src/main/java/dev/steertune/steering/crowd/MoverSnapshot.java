package dev.steertune.steering.crowd;

import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;

/**
 * What agents perceive of each other in one step, in flat arrays by slot. A dozen agents look at each mover, and in a
 * large crowd every look at the mover itself would miss the processor's caches.
 */
final class MoverSnapshot {
    private static final int NOBODY = -1;

    // The unit vector to each one's target; 0 if it has none.
    float[] directionX = new float[0];
    float[] directionY = new float[0];

    private final MoverSet movers;
    private float[] vx = new float[0];
    private float[] vy = new float[0];
    private boolean[] givesWay = new boolean[0];
    private int[] preyIds = new int[0];
    private MoverSet[] groups = new MoverSet[0];
    private boolean current;

    MoverSnapshot(MoverSet movers) {
        this.movers = movers;
    }

    void markOutdated() {
        current = false;
    }

    /** Call it before reading. A step in which nobody decides copies nothing. */
    void take() {
        if (current) {
            return;
        }
        current = true;
        movers.sort();
        if (vx.length < movers.x.length) {
            grow(movers.x.length);
        }
        for (int slot = 0; slot < movers.all.size(); slot++) {
            Mover mover = movers.at(slot);
            mover.slot = slot;
            vx[slot] = (float) mover.vx;
            vy[slot] = (float) mover.vy;
            givesWay[slot] = mover.givesWay;
            groups[slot] = mover.members;
            copyDecision(mover);
        }
    }

    /** Lets those who decide later in the step see where one is going now. */
    void copyDecision(Mover mover) {
        if (current) {
            Mover prey = mover.prey;
            directionX[mover.slot] = mover.directionX;
            directionY[mover.slot] = mover.directionY;
            preyIds[mover.slot] = prey == null ? NOBODY : prey.id;
        }
    }

    /** Shows an agent those of its nearest movers that are in range, and returns the least distance, up to a cap. */
    double show(
            CrowdAgent agent, NearestMovers nearest, double range, double cap, TaskRequest intent, Perception seen) {
        double least = cap;
        int ownPrey = intent.prey == null ? NOBODY : intent.prey.id;
        for (int i = 0; i < nearest.count; i++) {
            int slot = nearest.slots[i];
            double dx = movers.x[slot] - agent.x;
            double dy = movers.y[slot] - agent.y;
            double size = movers.radius[slot];
            double squared = dx * dx + dy * dy;
            if (squared < (least + size) * (least + size)) {
                least = Doubles.least(least, Math.sqrt(squared) - size);
            }
            // One that stands does not keep clear of its hunter either, or it could never be caught.
            boolean hunter = preyIds[slot] == agent.id;
            boolean meantToTouch = movers.ids[slot] == ownPrey || (hunter && intent.direct);
            if (squared <= (range + size) * (range + size) && !meantToTouch) {
                Discs kind = groups[slot] == agent.members ? seen.neighbours() : seen.strangers();
                kind.addMover(
                        (float) dx,
                        (float) dy,
                        (float) size,
                        vx[slot],
                        vy[slot],
                        givesWay[slot] && !hunter,
                        directionX[slot],
                        directionY[slot]);
            }
        }
        return least;
    }

    private void grow(int capacity) {
        directionX = new float[capacity];
        directionY = new float[capacity];
        vx = new float[capacity];
        vy = new float[capacity];
        givesWay = new boolean[capacity];
        preyIds = new int[capacity];
        groups = new MoverSet[capacity];
    }
}
