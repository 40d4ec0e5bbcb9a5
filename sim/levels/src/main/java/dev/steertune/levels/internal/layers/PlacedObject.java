package dev.steertune.levels.internal.layers;

import dev.steertune.levels.internal.model.Shape;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;

/**
 * An object or entity in a layer.
 *
 * @param shapes what it blocks if it is solid
 */
public record PlacedObject(SolidityAttributes kind, Envelope bounds, Supplier<List<Shape>> shapes) {}
