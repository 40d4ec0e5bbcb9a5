package dev.steertune.steering.crowd;

import dev.steertune.steering.Tuning;
import dev.steertune.steering.internal.portable.References;
import java.util.ArrayList;
import java.util.List;

/** Keeps a crowd's lists and groups as things come and go. What is removed stays listed until the next step. */
final class CrowdMembership {
    int nextId;

    private final Crowd crowd;
    private final List<MoverSet> groups = new ArrayList<>();
    private final List<SharedTuning> tunings = new ArrayList<>();
    private boolean hasRemovals;

    CrowdMembership(Crowd crowd) {
        this.crowd = crowd;
    }

    /** A group may be named before it has members. */
    MoverSet group(String name) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).name.equals(name)) {
                return groups.get(i);
            }
        }
        MoverSet group = new MoverSet(name);
        groups.add(group);
        return group;
    }

    SharedTuning shared(Tuning tuning) {
        for (int i = 0; i < tunings.size(); i++) {
            if (tunings.get(i).tuning == tuning) {
                return tunings.get(i);
            }
        }
        SharedTuning shared = new SharedTuning(tuning);
        tunings.add(shared);
        return shared;
    }

    void add(Mover mover) {
        nextId++;
        mover.members.add(mover);
        if (mover.members != crowd.pickups) {
            crowd.movers.add(mover);
            crowd.movement.largestJump = Float.MAX_VALUE;
        }
    }

    void remove(Mover mover) {
        if (mover.present && mover instanceof CrowdAgent) {
            ((CrowdAgent) mover).task.end();
        }
        mover.present = false;
        hasRemovals = true;
    }

    void removeAll(MoverSet set) {
        for (int i = 0; i < set.all.size(); i++) {
            remove(set.all.get(i));
        }
    }

    void markMoved() {
        crowd.movers.markMoved();
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).markMoved();
        }
    }

    void dropRemoved() {
        if (hasRemovals) {
            hasRemovals = false;
            compact();
        }
    }

    private void compact() {
        MoverSet movers = crowd.movers;
        dropReferencesOfRemoved(movers);
        dropReferencesOfRemoved(crowd.pickups);
        movers.compact();
        crowd.driven.compact();
        crowd.pickups.compact();
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).compact();
        }
        crowd.agents.clear();
        for (int i = 0; i < movers.all.size(); i++) {
            if (movers.all.get(i) instanceof CrowdAgent) {
                crowd.agents.add((CrowdAgent) movers.all.get(i));
            }
        }
    }

    private void dropReferencesOfRemoved(MoverSet set) {
        for (int i = 0; i < set.all.size(); i++) {
            if (!set.all.get(i).present) {
                References.drop(set.all.get(i), crowd);
            }
        }
    }
}
