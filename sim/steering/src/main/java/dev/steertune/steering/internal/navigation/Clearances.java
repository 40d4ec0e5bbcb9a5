package dev.steertune.steering.internal.navigation;

/** The room that planning leaves, in radii. Each is a little above the one before, so rounding never blocks a link. */
final class Clearances {
    /** What a leg of a path needs. */
    static final double LEG = 1.00002;

    /** What the place of a node needs. */
    static final double NODE = 1.00005;

    /** Where the polygon round an obstacle is drawn. */
    static final double OFFSET = 1.0001;

    /** How far that polygon may stand off an arc where nothing else is near. */
    static final double ROUNDING = 0.1;

    private Clearances() {}
}
