package dev.steertune.levels.internal;

import dev.steertune.levels.internal.model.LevelData;

/** One level of an import, with its routes and the writer of their scenarios. */
record RoutedLevel(LevelData data, RouteSampler routes, ScenarioWriter writer) {
    /** The start of its scenarios' names. */
    String name() {
        return data.part().isEmpty() ? data.name() : data.name() + "-" + data.part();
    }
}
