package dev.steertune.optimizer.spi.cluster;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps the entries that were used last. */
final class LruCache<V> extends LinkedHashMap<String, V> {
    private static final long serialVersionUID = 1;

    private final int most;
    private final transient Consumer<V> dropped;

    LruCache(int most, Consumer<V> dropped) {
        super(16, 0.75f, true);
        this.most = most;
        this.dropped = dropped;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, V> eldest) {
        if (size() > most) {
            dropped.accept(eldest.getValue());
        }
        return size() > most;
    }
}
