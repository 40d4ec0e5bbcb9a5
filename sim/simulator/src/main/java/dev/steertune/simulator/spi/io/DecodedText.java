package dev.steertune.simulator.spi.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steertune.simulator.InputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's bytes decoded as text, in whatever encoding an editor saved them.
 *
 * @param content without a byte-order mark, and with every line ended by a line feed alone
 * @param guessedFrom the first line that is in a code page which the bytes do not name; 0 if there is none
 * @param codePage the name of the code page that was guessed
 */
public record DecodedText(String content, int guessedFrom, String codePage) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern XML_ENCODING = Pattern.compile("\\s*<\\?xml [^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)");

    static DecodedText of(byte[] bytes, String label) {
        Charset charset = unicodeOf(bytes);
        int malformed = firstMalformed(bytes, charset);
        if (malformed < 0) {
            return new DecodedText(tidy(new String(bytes, charset)), 0, "");
        }
        int line = 1
                + (int) tidy(new String(bytes, 0, malformed, charset))
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
        String latin = new String(bytes, ISO_8859_1);
        if (!charset.equals(UTF_8) || latin.indexOf('\0') >= 0) {
            throw new InputException(label + ":" + line + ": this is not text, or it is damaged; save it as UTF-8");
        }
        return declared(latin)
                .map(named -> new DecodedText(tidy(new String(bytes, named)), 0, ""))
                .or(() -> ShiftJis.decode(bytes).map(text -> new DecodedText(tidy(text), line, "Shift-JIS")))
                .orElseGet(() -> new DecodedText(tidy(legacy(bytes)), line, "Windows-1252"));
    }

    public boolean isGuess() {
        return guessedFrom > 0;
    }

    /** The guess in words for a warning. */
    public String guess() {
        return "the file is not UTF-8, so it is read as " + codePage + "; if that is wrong, save it as UTF-8";
    }

    /** It quotes nothing, as the line may hold a password. */
    public void warnIfGuessed(Path file) {
        if (isGuess()) {
            FileWarnings.warn(file, file + ":" + guessedFrom + ":", guess());
        }
    }

    /** Our formats start with an ASCII character, so zero bytes reveal UTF-16 or UTF-32 without a byte-order mark. */
    static Charset unicodeOf(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length < 2) {
            return UTF_8;
        }
        char head = ByteBuffer.wrap(bytes).getChar();
        if (head == 0xFEFF || bytes[0] == 0) {
            return UTF_16BE;
        }
        return head == 0xFFFE || bytes[1] == 0 ? UTF_16LE : UTF_8;
    }

    private static int firstMalformed(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    /** An editor that saves a file in its own code page often still declares UTF-8. */
    private static Optional<Charset> declared(String latin) {
        Matcher declaration = XML_ENCODING.matcher(latin).region(0, Math.min(latin.length(), 200));
        return Optional.of(declaration)
                .filter(Matcher::lookingAt)
                .map(found -> found.group(1))
                .filter(name -> name.matches("(?i)(?!utf|ucs|(us-)?ascii)[a-z].*") && Charset.isSupported(name))
                .map(Charset::forName);
    }

    /** If the text is mostly UTF-8, only its invalid bytes are read as Windows-1252. */
    private static String legacy(byte[] bytes) {
        String asUtf8 = new String(bytes, UTF_8);
        if (asUtf8.chars().map(c -> c == '\uFFFD' ? -1 : c > 0x7F ? 1 : 0).sum() < 0) {
            return new String(bytes, WINDOWS);
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, text, true).isError()) {
            text.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return text.flip().toString();
    }

    /** Some tools add a mark to a file that has one, and DOS ends a file with Ctrl-Z. */
    private static String tidy(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        int end = text.length() - (text.endsWith("\u001a") ? 1 : 0);
        return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
    }
}
