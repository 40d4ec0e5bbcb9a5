package dev.steertune.levels.internal.layers;

import dev.steertune.levels.internal.model.Label;

/** All that decides whether a tile or object is solid. Those of one kind in one layer are decided together. */
public record SolidityAttributes(Label label, Form form) {
    public enum Form {
        /** A tile, in a cell or as an object, with no collision shape. */
        TILE,
        /** A tile with its own collision shapes. */
        SHAPED_TILE,
        /** An object that is an outline. */
        OUTLINE,
        POINT,
        TEXT
    }

    boolean hasShapes() {
        return form == Form.SHAPED_TILE;
    }

    boolean hasSize() {
        return form != Form.POINT && form != Form.TEXT;
    }
}
