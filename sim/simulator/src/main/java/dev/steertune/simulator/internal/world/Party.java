package dev.steertune.simulator.internal.world;

/** What several agents' missions share. */
interface Party {
    /** Takes stock after a step, before the missions do. */
    void update();
}
