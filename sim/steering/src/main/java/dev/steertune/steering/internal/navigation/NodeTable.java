package dev.steertune.steering.internal.navigation;

import java.util.ArrayList;
import java.util.List;

/** Numbers the nodes that a search has met. It is a hash table, so a short search in a large level takes little memory. */
final class NodeTable {
    private final List<NavNode> nodes = new ArrayList<>();

    /** Pairs of a node's id plus 1, or 0 for an empty slot, and its entry. At most half of them are in use. */
    private int[] slots = new int[128];

    private int shift = 26;

    void clear() {
        // In reverse, so that no removal breaks the probe sequence of a node that is still there.
        for (int entry = nodes.size() - 1; entry >= 0; entry--) {
            slots[slotOf(nodes.get(entry).id)] = 0;
        }
        nodes.clear();
    }

    NavNode node(int entry) {
        return nodes.get(entry);
    }

    /** A node's entry, or -1. */
    int find(NavNode node) {
        int slot = slotOf(node.id);
        return slots[slot] == 0 ? -1 : slots[slot + 1];
    }

    int add(NavNode node) {
        nodes.add(node);
        if (4 * nodes.size() > slots.length) {
            slots = new int[2 * slots.length];
            shift--;
            for (int entry = 0; entry < nodes.size() - 1; entry++) {
                store(entry);
            }
        }
        store(nodes.size() - 1);
        return nodes.size() - 1;
    }

    private void store(int entry) {
        int slot = slotOf(nodes.get(entry).id);
        slots[slot] = nodes.get(entry).id + 1;
        slots[slot + 1] = entry;
    }

    private int slotOf(int id) {
        int slot = 2 * ((id * 1640531527) >>> shift);
        while (slots[slot] != 0 && slots[slot] != id + 1) {
            slot = slot + 2 == slots.length ? 0 : slot + 2;
        }
        return slot;
    }
}
