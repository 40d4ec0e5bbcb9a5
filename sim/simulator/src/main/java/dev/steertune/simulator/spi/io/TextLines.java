package dev.steertune.simulator.spi.io;

import dev.steertune.simulator.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.Optional;

/** The lines of a pipe, in UTF-8 or in the UTF-16 that PowerShell writes. It never waits for more than one line. */
public final class TextLines {
    private final Reader in;
    private final String label;

    /** Waits for the first two bytes, which tell the encoding. */
    public TextLines(InputStream stream, String label) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(stream, 2);
        byte[] head = bytes.readNBytes(2);
        bytes.unread(head);
        this.in = new BufferedReader(new InputStreamReader(bytes, DecodedText.unicodeOf(head)));
        this.label = label;
    }

    /** The next line that is neither blank nor a comment. */
    public Optional<String> next() throws IOException {
        Optional<String> line = nextNotBlank();
        while (line.filter(text -> text.startsWith("#") || text.startsWith("//"))
                .isPresent()) {
            line = nextNotBlank();
        }
        return line;
    }

    private Optional<String> nextNotBlank() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c >= 0; c = in.read()) {
            if (c == '\n' || c == '\r') {
                if (!line.isEmpty()) {
                    break;
                }
            } else if (c != '\uFEFF' && c != '\u001a' && !(line.isEmpty() && Character.isWhitespace(c))) {
                line.append((char) c);
            }
            if (line.length() > TextFiles.MAX_BYTES) {
                throw new InputException(label + ": a line is over the limit of " + (TextFiles.MAX_BYTES >> 20)
                        + " MB; end each one with a line break");
            }
        }
        return line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
    }
}
