package dev.steertune.simulator.spi.simulation;

/** What several agents' missions share. */
interface GroupTask {
    /** Takes stock after a step, before the missions do. */
    void update();
}
