package dev.steertune.levels.internal.movingai;

import dev.steertune.levels.internal.model.SolidShapes;
import dev.steertune.simulator.InputException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Moving AI {@code .map}: a header, then a line of characters for each row of cells.
 *
 * @param blocked row by row
 */
record GridMap(Path file, int width, int height, BitSet blocked) {
    private static final int MAX_SIDE = 10_000;
    private static final String OPEN = ".GS";
    private static final String BLOCKED = "@OTW";
    private static final Pattern HEADER = Pattern.compile("(?i)type\\s.*|(height|width)\\s++0*+([1-9]\\d{0,8})");

    static GridMap read(Path file) {
        LineReader lines = new LineReader(file);
        int width = 0;
        int height = 0;
        while (lines.advance() && !lines.text().equalsIgnoreCase("map")) {
            Matcher header = HEADER.matcher(lines.text());
            if (!header.matches()) {
                throw badHeader(lines);
            }
            if ("width".equalsIgnoreCase(header.group(1))) {
                width = Integer.parseInt(header.group(2));
            } else if ("height".equalsIgnoreCase(header.group(1))) {
                height = Integer.parseInt(header.group(2));
            }
        }
        if (width == 0 || height == 0) {
            throw badHeader(lines);
        }
        if (Math.max(width, height) > MAX_SIDE) {
            throw SolidShapes.tooLarge(file, "the map is more than " + MAX_SIDE + " cells wide or high");
        }
        GridMap map = new GridMap(file, width, height, new BitSet());
        int rows = 0;
        for (; lines.advance(); rows++) {
            if (rows < height) {
                map.readRow(rows, lines);
            }
        }
        if (rows != height) {
            throw lines.error(
                    "the map has " + rows + " rows, and its header says height " + height + "; make the two agree");
        }
        return map;
    }

    boolean isOpen(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height && !blocked.get(y * width + x);
    }

    private void readRow(int y, LineReader lines) {
        String row = lines.text().toUpperCase(Locale.ROOT);
        for (int x = 0; x < row.length(); x++) {
            if (OPEN.indexOf(row.charAt(x)) < 0) {
                if (BLOCKED.indexOf(row.charAt(x)) < 0) {
                    throw lines.error("character " + (x + 1) + " is no kind of cell; use one of " + OPEN
                            + " for open ground or of " + BLOCKED + " for an obstacle");
                }
                blocked.set(y * width + x);
            }
        }
        if (row.length() != width) {
            throw lines.error("this row has " + row.length() + " cells, and the header says width " + width
                    + "; make the two agree");
        }
    }

    private static InputException badHeader(LineReader lines) {
        return lines.error("this is not the header of a Moving AI map;"
                + " start with the four lines 'type octile', 'height N', 'width N' and 'map'");
    }
}
