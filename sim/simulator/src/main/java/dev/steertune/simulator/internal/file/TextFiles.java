package dev.steertune.simulator.internal.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where a user's file becomes text, however their editor saved it. */
public final class TextFiles {
    private static final int MAX_MEGABYTES = 16;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private TextFiles() {}

    /** The file's text, without a byte-order mark and with every line ended by a line feed alone. */
    public static String read(Path file) {
        return decode(bytes(file), file.toString());
    }

    public static String decode(byte[] bytes, String label) {
        Charset charset = charsetOf(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (malformed) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new InputException(label + ":" + line + ": this line is not " + charset
                    + " text; the file may use a legacy code page, so save it as UTF-8");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** A name with everything replaced that some file system or shell would misread. */
    public static String safeName(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}._-]+", "_").replaceAll("^[.-]+", "_");
        int kept = Math.min(safe.codePointCount(0, safe.length()), 60);
        return safe.isEmpty() ? "_" : safe.substring(0, safe.offsetByCodePoints(0, kept));
    }

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(file + ": the file is over the limit of " + MAX_MEGABYTES + " MB; split it");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file; check the path", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": you may not read this file; check its permissions", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot read it (" + e.getMessage() + "); check the path", e);
        }
    }

    /** Our formats start with an ASCII character, so the zeros give away a wide encoding that has no mark. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? UTF_16LE : UTF_8;
    }
}
