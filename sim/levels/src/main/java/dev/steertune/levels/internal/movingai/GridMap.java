package dev.steertune.levels.internal.movingai;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.file.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Moving AI {@code .map}: a header, then a line of characters for each row of cells. */
record GridMap(Path file, int width, List<String> rows) {
    private static final String OPEN = ".GS";
    private static final String BLOCKED = "@OTW";
    private static final Pattern HEADER = Pattern.compile("type\\s.*|(height|width)\\s+0*([1-9]\\d{0,6})|");

    static GridMap read(Path file) {
        List<String> lines = TextFiles.read(file)
                .lines()
                .map(line -> line.strip().toUpperCase(Locale.ROOT))
                .toList();
        int width = 0;
        int height = 0;
        int at = 0;
        for (; at < lines.size() && !lines.get(at).equals("MAP"); at++) {
            Matcher header = HEADER.matcher(lines.get(at).toLowerCase(Locale.ROOT));
            if (!header.matches()) {
                throw badHeader(file, at);
            }
            if ("width".equals(header.group(1))) {
                width = Integer.parseInt(header.group(2));
            } else if ("height".equals(header.group(1))) {
                height = Integer.parseInt(header.group(2));
            }
        }
        if (width == 0 || height == 0) {
            throw badHeader(file, at);
        }
        List<String> rows = new ArrayList<>();
        for (at++; at < lines.size(); at++) {
            if (!lines.get(at).isEmpty()) {
                rows.add(checked(lines.get(at), width, file + ":" + (at + 1)));
            }
        }
        if (rows.size() != height) {
            throw new InputException(file + ":" + lines.size() + ": the map has " + rows.size()
                    + " rows, and its header says height " + height + "; make the two agree");
        }
        return new GridMap(file, width, rows);
    }

    int height() {
        return rows.size();
    }

    boolean isOpen(int x, int y) {
        return x >= 0
                && x < width
                && y >= 0
                && y < height()
                && OPEN.indexOf(rows.get(y).charAt(x)) >= 0;
    }

    private static String checked(String row, int width, String place) {
        for (int x = 0; x < row.length(); x++) {
            if (OPEN.indexOf(row.charAt(x)) < 0 && BLOCKED.indexOf(row.charAt(x)) < 0) {
                throw new InputException(place + ": character " + (x + 1) + " is no kind of cell; use one of " + OPEN
                        + " for open ground or of " + BLOCKED + " for an obstacle");
            }
        }
        if (row.length() != width) {
            throw new InputException(place + ": this row has " + row.length() + " cells, and the header says width "
                    + width + "; make the two agree");
        }
        return row;
    }

    private static InputException badHeader(Path file, int index) {
        return new InputException(file + ":" + (index + 1) + ": this is not the header of a Moving AI map;"
                + " start with the four lines 'type octile', 'height N', 'width N' and 'map'");
    }
}
