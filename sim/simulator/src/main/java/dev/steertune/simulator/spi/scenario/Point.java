package dev.steertune.simulator.spi.scenario;

import java.util.Arrays;
import java.util.List;

/** A place in the game's world. */
public record Point(double x, double y) {
    public double distanceTo(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** As the runtime takes a list of points. */
    public static double[][] toArrays(List<Point> points) {
        double[][] arrays = new double[points.size()][];
        Arrays.setAll(arrays, i -> new double[] {points.get(i).x, points.get(i).y});
        return arrays;
    }
}
