package dev.steertune.steering.internal.geometry;

import org.jspecify.annotations.Nullable;

/** Asks again and again whether much the same way is clear. What blocked it last time mostly still does, and is tried first. */
public final class CachedLineOfSight {
    private final LevelGeometry geometry;
    private @Nullable Capsule blocker;
    private int version;

    public CachedLineOfSight(LevelGeometry geometry) {
        this.geometry = geometry;
    }

    /** The same answer as {@link LevelGeometry#isClear}. */
    public boolean isClear(double x1, double y1, double x2, double y2, double radius) {
        if (blocker != null && version == geometry.version() && blocker.blocks(x1, y1, x2, y2, radius)) {
            return false;
        }
        Capsule found = geometry.blocker(x1, y1, x2, y2, radius);
        if (found != null) {
            blocker = found;
            version = geometry.version();
        }
        return found == null;
    }
}
