package dev.steertune.simulator.spi.scenario;

public record Point(double x, double y) {
    public double distanceTo(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
