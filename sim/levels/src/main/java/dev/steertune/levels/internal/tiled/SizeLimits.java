package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.model.SolidShapes;
import java.nio.file.Path;

/** Counts the elements and attributes of a map and of the files that it names, before they fill the memory. */
final class SizeLimits {
    private static final int MAX_VALUES = 500_000;
    private static final int MAX_MEGABYTES = 32;

    private final Path map;
    private long values;
    private long characters;

    SizeLimits(Path map) {
        this.map = map;
    }

    void countFile(int length) {
        characters += length;
        if (characters > MAX_MEGABYTES << 20) {
            throw SolidShapes.tooLarge(
                    map, "the map, its tilesets and its templates are over " + MAX_MEGABYTES + " MB");
        }
    }

    void count(long more) {
        values += more;
        if (values > MAX_VALUES) {
            throw SolidShapes.tooLarge(
                    map, "the map, its tilesets and its templates hold more than " + MAX_VALUES + " values");
        }
    }
}
