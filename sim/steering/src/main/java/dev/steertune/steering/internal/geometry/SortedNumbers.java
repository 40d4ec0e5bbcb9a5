package dev.steertune.steering.internal.geometry;

import java.util.Arrays;

/** A short list of numbers that is kept in ascending order. */
public final class SortedNumbers {
    private double[] values = new double[16];
    private int size;

    public void clear() {
        size = 0;
    }

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        int at = size;
        while (at > 0 && values[at - 1] > value) {
            values[at] = values[at - 1];
            at--;
        }
        values[at] = value;
        size++;
    }

    public double get(int i) {
        return values[i];
    }

    public int size() {
        return size;
    }
}
