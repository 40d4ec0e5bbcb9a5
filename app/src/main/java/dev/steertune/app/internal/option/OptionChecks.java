package dev.steertune.app.internal.option;

import dev.steertune.simulator.InputException;

/** Checks of options' values. */
public final class OptionChecks {
    private OptionChecks() {}

    public static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(option + " is " + value + "; give a whole number from " + least + " to " + most);
        }
        return value;
    }
}
