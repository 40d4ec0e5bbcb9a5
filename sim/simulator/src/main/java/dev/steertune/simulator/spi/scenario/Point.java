package dev.steertune.simulator.spi.scenario;

/** A place in the game's world. */
public record Point(double x, double y) {
    public double distanceTo(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
