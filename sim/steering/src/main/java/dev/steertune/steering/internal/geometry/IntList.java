package dev.steertune.steering.internal.geometry;

import java.util.Arrays;

/** A growing list of ints that keeps its memory when it is cleared. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void clear() {
        size = 0;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size] = value;
        size++;
    }

    public int get(int i) {
        return values[i];
    }

    public void set(int i, int value) {
        values[i] = value;
    }

    public int size() {
        return size;
    }
}
