package dev.steertune.steering.internal.navigation;

import java.util.Arrays;

/** A binary heap of a search's entries, least key first, in which an entry's key can be lowered. */
final class OpenList {
    private int[] entries = new int[32];
    private double[] keys = new double[32];

    /** For each entry, its place in the heap, or -1 once it has been taken. */
    private int[] places = new int[32];

    private int size;

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    int entryAt(int place) {
        return entries[place];
    }

    double leastKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
    }

    boolean wasTaken(int entry) {
        return places[entry] < 0;
    }

    /** Entries are numbered from 0 in the order in which they are added. */
    void add(int entry, double key) {
        if (entry == places.length) {
            entries = Arrays.copyOf(entries, 2 * entry);
            keys = Arrays.copyOf(keys, 2 * entry);
            places = Arrays.copyOf(places, 2 * entry);
        }
        size++;
        siftUp(size - 1, entry, key);
    }

    void lower(int entry, double by) {
        siftUp(places[entry], entry, keys[places[entry]] - by);
    }

    int take() {
        int least = entries[0];
        size--;
        siftDown(0, entries[size], keys[size]);
        places[least] = -1;
        return least;
    }

    /** Call {@link #restoreOrder} after changing keys this way. */
    void setKeyAt(int place, double key) {
        keys[place] = key;
    }

    void restoreOrder() {
        for (int place = size / 2 - 1; place >= 0; place--) {
            siftDown(place, entries[place], keys[place]);
        }
    }

    private void siftUp(int from, int entry, double key) {
        int place = from;
        while (place > 0 && keys[(place - 1) / 2] > key) {
            int above = (place - 1) / 2;
            put(place, entries[above], keys[above]);
            place = above;
        }
        put(place, entry, key);
    }

    private void siftDown(int from, int entry, double key) {
        int place = from;
        while (2 * place + 1 < size) {
            int child = 2 * place + 1;
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            put(place, entries[child], keys[child]);
            place = child;
        }
        put(place, entry, key);
    }

    private void put(int place, int entry, double key) {
        entries[place] = entry;
        keys[place] = key;
        places[entry] = place;
    }
}
