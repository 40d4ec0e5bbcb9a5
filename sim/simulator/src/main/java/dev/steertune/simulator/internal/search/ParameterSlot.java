package dev.steertune.simulator.internal.search;

import dev.steertune.steering.Parameter;
import java.util.List;

/**
 * One value of a parameter file: fixed, or taken from a dimension of the search.
 *
 * @param dimension its index in the space, or -1 for a fixed value
 * @param options the values that the dimension chooses among, if it is a choice
 */
record ParameterSlot(Parameter parameter, double fixed, int dimension, List<Double> options) {
    static ParameterSlot fixed(Parameter parameter, double value) {
        return new ParameterSlot(parameter, value, -1, List.of());
    }

    double valueIn(double[] values) {
        return dimension < 0 ? fixed : options.isEmpty() ? values[dimension] : options.get((int) values[dimension]);
    }
}
