package dev.steertune.optimizer.spi.kafka;

import java.util.List;
import java.util.Objects;

/**
 * A text that travels apart from the record that names it, because it is too long for one or because many name it.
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
