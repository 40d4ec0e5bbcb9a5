package dev.steertune.simulator.spi.engine;

import java.util.List;
import java.util.Set;

/**
 * One value that the search may vary.
 *
 * @param name unique in its space, such as {@code context.epsilon} or {@code seek.weight}
 * @param min the lowest value; 0 for a choice, whose value is an index into {@code choices}
 * @param start the default, or the user's current value; always within the range
 * @param conditions all must hold for the value to have any effect
 */
public record Dimension(
        String name,
        String unit,
        String meaning,
        Scale scale,
        double min,
        double max,
        List<String> choices,
        double start,
        List<Condition> conditions) {

    public enum Scale {
        LINEAR,
        LOG,
        INTEGER,
        CHOICE
    }

    /** Holds when the choice at this index of the space has one of these values. */
    public record Condition(int dimension, Set<Integer> choices) {}

    public boolean isActive(double[] values) {
        for (Condition condition : conditions) {
            if (!condition.choices().contains((int) values[condition.dimension()])) {
                return false;
            }
        }
        return true;
    }
}
