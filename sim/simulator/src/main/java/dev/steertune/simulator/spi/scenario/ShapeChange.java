package dev.steertune.simulator.spi.scenario;

import java.util.Optional;

/**
 * How one of a scenario's obstacles changes during an episode.
 *
 * @param obstacle its index
 * @param motion of a circle's centre, or of the first point of a wall or polygon
 * @param appear the time from which it is there
 * @param disappear the time from which it is gone; if this is the earlier one, it is there at first and comes back
 */
public record ShapeChange(int obstacle, Optional<ScriptedMotion> motion, double appear, double disappear) {
    public boolean isPresentAt(double time) {
        return appear < disappear ? time >= appear && time < disappear : time < disappear || time >= appear;
    }
}
