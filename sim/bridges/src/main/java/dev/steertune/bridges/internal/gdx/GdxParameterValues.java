package dev.steertune.bridges.internal.gdx;

import dev.steertune.steering.Body;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Part;

/** A behaviour's or combiner's values for one body: as given, or else the defaults. */
record GdxParameterValues(Part part, Body body) {
    float of(Parameter parameter) {
        return part.values().get(parameter.name()) instanceof Number given
                ? given.floatValue()
                : (float) parameter.unit().of(parameter.standard(), body);
    }

    String choice(Parameter parameter) {
        Object given = part.values().get(parameter.name());
        return given != null ? given.toString() : parameter.choices().get((int) parameter.standard());
    }
}
