package dev.steertune.app.internal;

import dev.steertune.simulator.InputException;

/** Checks of options' values. */
final class Flags {
    private Flags() {}

    static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(option + " is " + value + "; give a whole number from " + least + " to " + most);
        }
        return value;
    }
}
