package dev.steertune.levels.internal.movingai;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.TextFiles;
import java.nio.file.Path;
import java.util.Iterator;

/** Goes through the lines of a file that are not blank, without the spaces round them. */
final class LineReader {
    private final Path file;
    private final Iterator<String> rest;
    private String text = "";
    private int number;

    LineReader(Path file) {
        this.file = file;
        this.rest = TextFiles.read(file).lines().iterator();
    }

    /** False at the end of the file. */
    boolean advance() {
        text = "";
        while (text.isEmpty() && rest.hasNext()) {
            text = rest.next().strip();
            number++;
        }
        return !text.isEmpty();
    }

    String text() {
        return text;
    }

    InputException error(String complaint) {
        return new InputException(file + ":" + Math.max(1, number) + ": " + complaint);
    }
}
