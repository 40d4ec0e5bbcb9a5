package dev.steertune.simulator.spi.document;

import dev.steertune.simulator.InputException;
import java.nio.file.Path;

/**
 * Where a document comes from.
 *
 * @param label what messages call it
 * @param folder to which its paths are relative
 * @param warns true for a user's file; not for what a program made, or what a run stored after its warnings were given
 */
record DocumentSource(String label, Path folder, boolean warns) {
    InputException error(int line, String message) {
        return new InputException(label + ":" + line + ": " + message);
    }
}
