package dev.steertune.steering;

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
        return new Part(type, Map.of());
    }

    public Part with(String name, double value) {
        return put(name, value);
    }

    public Part with(String name, boolean value) {
        return put(name, value);
    }

    public Part with(String name, String choice) {
        return put(name, choice);
    }

    private Part put(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return new Part(type, more);
    }

    /** The absolute value of each parameter for a body. */
    double[] resolve(List<Parameter> parameters, Body body) {
        double[] resolved = new double[parameters.size()];
        int used = 0;
        for (int i = 0; i < resolved.length; i++) {
            Parameter parameter = parameters.get(i);
            Object given = values.get(parameter.name());
            resolved[i] = given == null ? parameter.unit().of(parameter.standard(), body) : check(parameter, given);
            used += given == null ? 0 : 1;
        }
        if (used < values.size()) {
            List<String> known = parameters.stream().map(Parameter::name).toList();
            List<String> unknown = values.keySet().stream()
                    .filter(name -> !known.contains(name))
                    .toList();
            throw new IllegalArgumentException(type + " has no parameter " + unknown + "; use one of " + known);
        }
        return resolved;
    }

    private double check(Parameter parameter, Object given) {
        double value = !parameter.choices().isEmpty()
                ? parameter.choices().indexOf(given.toString())
                : given instanceof Number number ? number.doubleValue() : Double.NaN;
        if (!parameter.allows(value)) {
            throw new IllegalArgumentException(
                    type + "." + parameter.name() + " is " + given + "; give " + parameter.allowed());
        }
        return value;
    }
}
