package dev.steertune.codegen.internal.writer;

import java.util.ArrayList;
import java.util.List;

/** Collects indented lines, and breaks those that are too long. */
public final class SourceText {
    static final int WIDTH = 120;

    private final List<String> lines = new ArrayList<>();
    private final String indentation;
    private final LineBreaker breaker;
    private int depth;

    /** The continuation ends a line that is broken outside brackets. */
    public SourceText(String indentation, String continuation) {
        this.indentation = indentation;
        breaker = new LineBreaker(
                indentation.equals("\t") ? 4 : indentation.length(),
                continuation,
                (level, line) -> lines.add(indentation.repeat(level) + line));
    }

    public void line(String code) {
        breaker.add(code, depth);
    }

    /** Adds a blank line, except at the start of a block or after another. */
    public void blank() {
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).matches("|.*[{:]")) {
            lines.add("");
        }
    }

    /** Removes the last line if it is blank. */
    public void removeBlank() {
        if (lines.get(lines.size() - 1).isEmpty()) {
            removeLast();
        }
    }

    /** Removes the last line, and returns it without its indentation. */
    public String removeLast() {
        return lines.remove(lines.size() - 1).strip();
    }

    public void indented(Runnable content) {
        depth++;
        content.run();
        depth--;
    }

    /** The index of the next line, for {@link #insert}. */
    public int position() {
        return lines.size();
    }

    public void insert(int position, String code) {
        lines.add(position, indentation.repeat(depth) + code);
    }

    /** Whether this fits on one line. */
    public boolean fits(String line) {
        return breaker.fits(line, depth) && !line.contains("\n");
    }

    /** Fills lines with the words of a comment, each after a marker. */
    public void comment(String marker, String text) {
        text.lines().forEach(paragraph -> {
            String line = marker;
            for (String word : paragraph.split(" ", -1)) {
                if (!fits(line + " " + word) && !line.equals(marker)) {
                    verbatim(line);
                    line = marker;
                }
                line += " " + word;
            }
            verbatim(line);
        });
    }

    /** A comment as JavaScript and TypeScript have it above a declaration. */
    public void blockComment(String text) {
        if (fits("/** " + text + " */")) {
            if (!text.isEmpty()) {
                verbatim("/** " + text + " */");
            }
        } else {
            verbatim("/**");
            comment(" *", text);
            verbatim(" */");
        }
    }

    public void verbatim(String line) {
        lines.add(indentation.repeat(depth) + line);
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
