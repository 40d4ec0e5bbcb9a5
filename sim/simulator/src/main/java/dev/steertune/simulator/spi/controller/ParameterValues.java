package dev.steertune.simulator.spi.controller;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.steering.Body;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Part;
import java.math.BigDecimal;
import java.math.MathContext;

/** Converts a parameter's value between a number, a {@link Part}'s entry and JSON. */
public final class ParameterValues {
    private static final MathContext READABLE = new MathContext(4);

    private ParameterValues() {}

    public static Object boxed(Parameter parameter, double value) {
        return switch (parameter.kind()) {
            case FLAG -> value != 0;
            case CHOICE -> parameter.choices().get((int) value);
            default -> value;
        };
    }

    public static double unboxed(Parameter parameter, Object value) {
        return value instanceof Number number
                ? number.doubleValue()
                : parameter.choices().indexOf(value.toString());
    }

    public static JsonNode json(Parameter parameter, double value) {
        return switch (parameter.kind()) {
            case FLAG -> Json.object().booleanNode(value != 0);
            case CHOICE -> Json.object().textNode(parameter.choices().get((int) value));
            default -> Json.number(value);
        };
    }

    /** A multiple of a parameter's basis as an absolute value, to four digits. */
    public static double absolute(Parameter parameter, double multiple, Body body) {
        return new BigDecimal(parameter.unit().of(multiple, body))
                .round(READABLE)
                .doubleValue();
    }
}
