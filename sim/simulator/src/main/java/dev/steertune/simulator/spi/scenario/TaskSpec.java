package dev.steertune.simulator.spi.scenario;

import java.util.List;

/** What an agent has to do. */
public sealed interface TaskSpec {
    /**
     * Brings its centre within the tolerance of each waypoint in turn.
     *
     * @param plan whether the planner leads it from one waypoint to the next
     * @param leave whether it leaves the world at the end; otherwise it stops there
     */
    record Route(List<Point> waypoints, double tolerance, RepeatMode mode, int laps, boolean plan, boolean leave)
            implements TaskSpec {}

    /** Takes every pick-up, with the help of any other agent. */
    record Collect() implements TaskSpec {}

    /** Stands still within the tolerance of a goal, for the time to hold. */
    record Rest(Point at, double tolerance, double hold) implements TaskSpec {}

    /** Touches every agent of a group. */
    record Catch(String group) implements TaskSpec {}

    /** Is not caught. */
    record Survive() implements TaskSpec {}

    /**
     * Travels together with its group, through the waypoints if there are any.
     *
     * @param spacing the gap to keep between neighbours
     */
    record Flock(double spacing, List<Point> waypoints, double tolerance) implements TaskSpec {}

    /** Plays tag with every other agent that has this task. The first is "it", and whoever is tagged waits out the pause. */
    record Tag(double pause) implements TaskSpec {}

    /** Stays within a distance of the nearest agent of a group. */
    record Escort(String group, double distance) implements TaskSpec {}
}
