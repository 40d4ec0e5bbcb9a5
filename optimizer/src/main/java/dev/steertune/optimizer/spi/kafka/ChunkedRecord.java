package dev.steertune.optimizer.spi.kafka;

import java.util.List;
import java.util.Objects;

/**
 * A reference to a text that is stored in chunks in its own topic, because it is too large for one record or because
 * many records use it.
 *
 * @param hash the text's SHA-256, by which a reader checks it and keeps it
 * @param offsets of its chunks in {@link Topic#PARCELS}
 */
public record ChunkedRecord(String hash, List<Long> offsets) {
    public ChunkedRecord {
        Objects.requireNonNull(hash, "hash is missing");
        offsets = List.copyOf(offsets);
    }
}
