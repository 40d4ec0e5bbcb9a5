package dev.steertune.simulator.internal.scenario;

import java.util.List;

/** What an agent has to do. */
public sealed interface Task {
    /**
     * Brings its centre within the tolerance of each waypoint in turn.
     *
     * @param plan whether the planner leads it from one waypoint to the next
     * @param leave whether it leaves the world at the end; otherwise it stops there
     */
    record Route(List<Point> waypoints, double tolerance, Repeat mode, int laps, boolean plan, boolean leave)
            implements Task {}

    /** Takes every pick-up, with the help of any other agent. */
    record Collect() implements Task {}

    /** Stands still within the tolerance of a goal, for the time to hold. */
    record Rest(Point at, double tolerance, double hold) implements Task {}

    /** Touches every agent of a group. */
    record Catch(String group) implements Task {}

    /** Is not caught. */
    record Survive() implements Task {}

    /**
     * Travels together with its group, through the waypoints if there are any.
     *
     * @param spacing the gap to keep between neighbours
     */
    record Flock(double spacing, List<Point> waypoints, double tolerance) implements Task {}

    /** Plays tag with every other agent that has this task. The first is "it", and whoever is tagged waits out the pause. */
    record Tag(double pause) implements Task {}

    /** Stays within a distance of the nearest agent of a group. */
    record Escort(String group, double distance) implements Task {}
}
