package dev.steertune.simulator.spi.document;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** SnakeYAML's parser, with its errors reworded for the author of the file. */
final class YamlEventParser {
    private static final int MAX_MEGABYTES = 4;

    /** The parser's time grows with the square of how far it looks ahead. */
    private static final int LONGEST_WORD = 1 << 16;

    private final String text;
    private final DocumentSource source;
    private final StreamReader characters;
    private final ParserImpl parser;
    private @Nullable Event previous;
    private @Nullable Event current;

    YamlEventParser(String text, DocumentSource source) {
        if (text.length() > MAX_MEGABYTES << 20) {
            throw new InputException(source.label() + ": the file is over the limit of " + MAX_MEGABYTES
                    + " MB for YAML; write it as JSON, in a file that ends in .json");
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.text = text;
        this.source = source;
        // What is copied from a web page has no-break spaces, which to YAML are letters.
        this.characters = new StreamReader(new LookaheadLimit(text.replace('\u00a0', ' ')));
        this.parser = new ParserImpl(characters, options);
    }

    Event next() {
        previous = current;
        try {
            Event event = parser.getEvent();
            current = event;
            return event;
        } catch (MarkedYAMLException e) {
            throw explain(e);
        } catch (ReaderException e) {
            throw source.error(
                    (int) text.substring(0, text.indexOf(e.getCodePoint()) + 1)
                            .lines()
                            .count(),
                    "this line holds a control character (code " + e.getCodePoint()
                            + "); remove it, or save the file as plain text");
        } catch (YAMLException | IllegalArgumentException e) {
            throw source.error(
                    characters.getLine() + 1, "this is not YAML (" + e.getMessage() + "); save it as plain text");
        }
    }

    /** Whether the last event is digits directly after digits and a comma, as in 0,5. */
    boolean followsDigitsAndComma() {
        return previous instanceof ScalarEvent before
                && current instanceof ScalarEvent after
                && after.getStartMark().getIndex() == before.getEndMark().getIndex() + 1
                && before.isPlain()
                && after.isPlain()
                && NumberParser.hasComma(before.getValue() + "," + after.getValue());
    }

    private InputException explain(MarkedYAMLException e) {
        int line = e.getProblemMark().getLine();
        String written = text.lines().skip(line).findFirst().orElse("");
        String problem = NameMatcher.abridged(e.getProblem());
        String message;
        if (problem.contains("TAB") || written.startsWith("\t")) {
            message = "YAML does not allow a tab here; use spaces";
        } else if (problem.contains("escape")) {
            message = FilePatterns.ESCAPES;
        } else if (String.valueOf(e.getContext()).contains("alias")) {
            message = "a * starts an alias; put a pattern that starts with * in quotes";
        } else {
            message = "this is not YAML (" + problem + "); check the indentation, brackets and quotes"
                    + (e.getContextMark() == null
                            ? ""
                            : " from line " + (e.getContextMark().getLine() + 1) + " on");
        }
        return source.error(line + 1, message);
    }

    private final class LookaheadLimit extends StringReader {
        private int given;

        LookaheadLimit(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (given - characters.getIndex() > LONGEST_WORD) {
                throw source.error(
                        characters.getLine() + 1,
                        "a word or a comment is longer than " + LONGEST_WORD + " characters; shorten it");
            }
            int count = super.read(buffer, offset, length);
            given += count < 0 ? 0 : Character.codePointCount(buffer, offset, count);
            return count;
        }
    }
}
