package dev.steertune.simulator.internal.physics;

import java.util.Arrays;

/** The things that one agent is in contact with, so that an unbroken contact counts as one collision. */
public final class ContactList {
    /** A contact is broken only once the gap exceeds this share of the agent's radius. */
    static final double SKIN = 0.05;

    /** Twice the number of equal discs that fit round one, as the last step's contacts are still listed. */
    private static final int CAPACITY = 12;

    // Each thing, and whether the contact has gone on into this step.
    private int[] things = new int[CAPACITY];
    private boolean[] renewed = new boolean[CAPACITY];
    private int count;
    private int begun;

    /** Shapes go by their handle, so movers take the negative numbers. It is its own inverse. */
    static int ofMover(int index) {
        return -1 - index;
    }

    /** Records a touch, and tells whether it begins a contact. */
    boolean touch(int thing) {
        if (prolong(thing)) {
            return false;
        }
        if (count == things.length) {
            things = Arrays.copyOf(things, 4 * count);
            renewed = Arrays.copyOf(renewed, 4 * count);
        }
        things[count] = thing;
        renewed[count++] = true;
        begun++;
        return true;
    }

    /** Keeps a contact going, and tells whether there is one. */
    boolean prolong(int thing) {
        for (int i = 0; i < count; i++) {
            if (things[i] == thing) {
                renewed[i] = true;
                return true;
            }
        }
        return false;
    }

    /** Ends the contacts that this step did not renew. */
    public void endStep() {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (renewed[i]) {
                things[kept] = things[i];
                renewed[kept++] = false;
            }
        }
        count = kept;
    }

    public int count() {
        return count;
    }

    int thing(int i) {
        return things[i];
    }

    public int begun() {
        return begun;
    }
}
