package dev.steertune.app.internal.option;

import dev.steertune.simulator.InputException;

/** Checks of options' values. */
public final class OptionChecks {
    private OptionChecks() {}

    public static int within(String option, int value, int min, int max) {
        if (value < min || value > max) {
            throw new InputException(option + " is " + value + "; give a whole number from " + min + " to " + max);
        }
        return value;
    }
}
