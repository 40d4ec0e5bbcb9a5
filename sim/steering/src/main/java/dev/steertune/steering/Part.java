package dev.steertune.steering;

import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A combiner or a behaviour by name, with the values given to it; the others derive from the body.
 *
 * <pre>{@code Part.of("avoid-collision").with("weight", 2.5).with("horizon", 1.2)}</pre>
 *
 * @param values numbers, booleans and the names of choices
 */
public record Part(String type, Map<String, Object> values) {
    public Part {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public static Part of(String type) {
        return new Part(type, new LinkedHashMap<>());
    }

    @JavaOnly
    public Part with(String name, double value) {
        return put(name, value);
    }

    @JavaOnly
    public Part with(String name, boolean value) {
        return put(name, value);
    }

    @JavaOnly
    public Part with(String name, String choice) {
        return put(name, choice);
    }

    @JavaOnly
    private Part put(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return new Part(type, more);
    }

    /** The absolute value of each parameter for a body. */
    double[] resolve(List<Parameter> parameters, Body body) {
        double[] resolved = new double[parameters.size()];
        List<String> known = new ArrayList<>();
        for (int i = 0; i < resolved.length; i++) {
            Parameter parameter = parameters.get(i);
            Object given = values.get(parameter.name());
            resolved[i] = given == null ? parameter.unit().of(parameter.standard(), body) : check(parameter, given);
            known.add(parameter.name());
        }
        for (String name : List.copyOf(values.keySet())) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(
                        type + " has no parameter '" + name + "'; use one of: " + String.join(", ", known));
            }
        }
        return resolved;
    }

    private double check(Parameter parameter, Object given) {
        double value = !parameter.choices().isEmpty()
                ? parameter.choices().indexOf(String.valueOf(given))
                : given instanceof Number ? ((Number) given).doubleValue() : Double.NaN;
        if (!parameter.allows(value)) {
            throw new IllegalArgumentException(
                    type + "." + parameter.name() + " is " + given + "; give " + parameter.allowed());
        }
        return value;
    }
}
